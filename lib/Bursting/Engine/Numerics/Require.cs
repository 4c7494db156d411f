using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Bursting.Numerics;

/// <summary>Checks of arguments, whose messages name the argument and read the same in any culture.</summary>
internal static class Require
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> Numbers = [];

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) ? value : throw Bad(name, $"must be a finite number, but is {value}");

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Finite(value, name) > 0 ? value : throw Bad(name, $"must be above 0, but is {value}");

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Finite(value, name) >= 0 ? value : throw Bad(name, $"must be 0 or more, but is {value}");

    public static double Share(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value is >= 0 and <= 1 ? value : throw Bad(name, $"must be from 0 to 1, but is {value}");

    public static int Within(int value, int least, int most, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (value >= least && value <= most)
            return value;
        if (most == int.MaxValue)
            throw Bad(name, $"must be at least {least}, but is {value}");
        throw Bad(name, $"must be from {least} to {most}, but is {value}");
    }

    /// <summary>
    /// Every settable double of a model's record, so that a user's own model is checked with no code of its own.
    /// </summary>
    public static void FiniteParameters(object model)
    {
        var properties = Numbers.GetOrAdd(
            model.GetType(), type => [.. type.GetProperties().Where(p => p.PropertyType == typeof(double) && p.CanWrite)]);
        foreach (var property in properties)
        {
            if (property.GetValue(model) is double value && !double.IsFinite(value))
                throw Bad(property.Name, $"of {model.GetType().Name} must be a finite number, but is {value}");
        }
    }

    /// <summary>The exception "<paramref name="name"/> <paramref name="complaint"/>."</summary>
    public static ArgumentException Bad(string name, FormattableString complaint) =>
        new($"{name} {FormattableString.Invariant(complaint)}.", name);
}
