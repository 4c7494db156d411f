namespace Bursting.Equations;

/// <summary>Lets equations name their variables: <c>var (x, y) = state;</c>.</summary>
public static class StateDeconstruction
{
    /// <summary>The first two variables.</summary>
    public static void Deconstruct(this Lane[] state, out Lane first, out Lane second) => (first, second) = (state[0], state[1]);

    /// <summary>The first three variables.</summary>
    public static void Deconstruct(this Lane[] state, out Lane first, out Lane second, out Lane third) =>
        (first, second, third) = (state[0], state[1], state[2]);

    /// <summary>The first four variables.</summary>
    public static void Deconstruct(this Lane[] state, out Lane first, out Lane second, out Lane third, out Lane fourth) =>
        (first, second, third, fourth) = (state[0], state[1], state[2], state[3]);
}
