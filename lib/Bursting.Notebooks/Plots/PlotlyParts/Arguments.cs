using Microsoft.FSharp.Core;

namespace Bursting.Notebooks.Plots.PlotlyParts;

/// <summary>Gives arguments to Plotly.NET, whose optional ones are F# options.</summary>
internal static class Arguments
{
    /// <summary>C# itself would convert a null to an option that is present, which is written as null.</summary>
    public static FSharpOption<T>? OrOmitted<T>(this T? value) where T : class => value is null ? null : new(value);

    /// <inheritdoc cref="OrOmitted{T}(T)"/>
    public static FSharpOption<T>? OrOmitted<T>(this T? value) where T : struct => value is { } present ? new(present) : null;

    /// <summary>Sets an attribute of plotly.js for which Plotly.NET has no argument, or one of too narrow a type.</summary>
    public static T With<T>(this T target, string attribute, object value) where T : DynamicObj.DynamicObj
    {
        target.SetProperty(attribute, value);
        return target;
    }
}
