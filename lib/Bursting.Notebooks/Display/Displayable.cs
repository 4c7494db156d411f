using System.Globalization;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;
using Bursting.Numerics;
using Bursting.Sweeps;
using Microsoft.Data.Analysis;

namespace Bursting.Notebooks.Display;

/// <summary>The values that display themselves when a cell ends in one.</summary>
internal static class Displayable
{
    /// <summary>A data frame or a sweep shows this many rows at most.</summary>
    private const int Rows = 20;

    public static IReadOnlyList<(Type Type, Func<object, CellOutput> Convert)> Types { get; } =
    [
        For<CellOutput>(output => output),
        For<Plot>(plot => plot.ToOutput(quickNote: Host.Current.QuickNote, withData: Host.Current.Settings.Csv)),
        For<Table>(table => table.ToOutput(quickNote: Host.Current.QuickNote, withData: Host.Current.Settings.Csv)),
        For<Simulation.Trace>(trace => Plot.Traces(trace).ToOutput(quickNote: Host.Current.QuickNote)),
        For<Models.Neuron>(Parameters),
        For<Coupling.Synapse>(Parameters),
        For<DataFrame>(frame => Preview(frame.Columns.Select(column => column.Name), frame.Rows, frame.Rows.Count)),
        Sweep<double>(),
        Sweep<Estimate>(),
        Sweep<int>(),
        Sweep<bool>(),
        Sweep<string>(),
    ];

    /// <summary>Those that read best as their own text, also in a list.</summary>
    public static IReadOnlyList<Type> AsText { get; } = [typeof(Estimate), typeof(Point)];

    private static (Type, Func<object, CellOutput>) For<T>(Func<T, CellOutput> convert) =>
        (typeof(T), value => convert((T)value));

    private static (Type, Func<object, CellOutput>) Sweep<T>() => For<SweepResult<T>>(sweep => Preview(
        sweep.Axes.Select(axis => axis.Name).Append("result"),
        sweep.Select(row => sweep.Axes.Select(axis => (object?)row.Point[axis]).Append(row.Value)),
        sweep.Points.Count));

    /// <summary>A model's parameters are the properties that can be set, its own before those that it inherits.</summary>
    private static TableOutput Parameters(object model)
    {
        var parameters = model.GetType().GetProperties().Where(property => property.CanWrite);
        return Table.Of(["parameter", "value"], parameters, parameter => [parameter.Name, Exact(parameter.GetValue(model))])
            .ToOutput(caption: model.GetType().Name);

        static object? Exact(object? value) => value is double number ? NumberText.Of(number, digits: 12) : value;
    }

    private static TableOutput Preview(IEnumerable<string> headers, IEnumerable<IEnumerable<object?>> rows, long count) =>
        Table.Of(headers, rows.Take(Rows)).ToOutput(
            caption: count <= Rows ? "" : string.Create(CultureInfo.InvariantCulture, $"The first {Rows} of {count:N0} rows."));
}
