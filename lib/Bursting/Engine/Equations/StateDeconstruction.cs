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

    /// <summary>The first five variables.</summary>
    public static void Deconstruct(
        this Lane[] state, out Lane first, out Lane second, out Lane third, out Lane fourth, out Lane fifth)
    {
        (first, second, third, fourth) = state;
        fifth = state[4];
    }

    /// <summary>The first six variables.</summary>
    public static void Deconstruct(
        this Lane[] state, out Lane first, out Lane second, out Lane third, out Lane fourth, out Lane fifth, out Lane sixth)
    {
        (first, second, third, fourth, fifth) = state;
        sixth = state[5];
    }

    /// <summary>The first seven variables.</summary>
    public static void Deconstruct(
        this Lane[] state, out Lane first, out Lane second, out Lane third, out Lane fourth, out Lane fifth, out Lane sixth,
        out Lane seventh)
    {
        (first, second, third, fourth, fifth, sixth) = state;
        seventh = state[6];
    }

    /// <summary>The first eight variables.</summary>
    public static void Deconstruct(
        this Lane[] state, out Lane first, out Lane second, out Lane third, out Lane fourth, out Lane fifth, out Lane sixth,
        out Lane seventh, out Lane eighth)
    {
        (first, second, third, fourth, fifth, sixth, seventh) = state;
        eighth = state[7];
    }

    /// <summary>The first nine variables.</summary>
    public static void Deconstruct(
        this Lane[] state, out Lane first, out Lane second, out Lane third, out Lane fourth, out Lane fifth, out Lane sixth,
        out Lane seventh, out Lane eighth, out Lane ninth)
    {
        (first, second, third, fourth, fifth, sixth, seventh, eighth) = state;
        ninth = state[8];
    }

    /// <summary>The first ten variables.</summary>
    public static void Deconstruct(
        this Lane[] state, out Lane first, out Lane second, out Lane third, out Lane fourth, out Lane fifth, out Lane sixth,
        out Lane seventh, out Lane eighth, out Lane ninth, out Lane tenth)
    {
        (first, second, third, fourth, fifth, sixth, seventh, eighth, ninth) = state;
        tenth = state[9];
    }

    /// <summary>The first eleven variables.</summary>
    public static void Deconstruct(
        this Lane[] state, out Lane first, out Lane second, out Lane third, out Lane fourth, out Lane fifth, out Lane sixth,
        out Lane seventh, out Lane eighth, out Lane ninth, out Lane tenth, out Lane eleventh)
    {
        (first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth) = state;
        eleventh = state[10];
    }

    /// <summary>The first twelve variables.</summary>
    public static void Deconstruct(
        this Lane[] state, out Lane first, out Lane second, out Lane third, out Lane fourth, out Lane fifth, out Lane sixth,
        out Lane seventh, out Lane eighth, out Lane ninth, out Lane tenth, out Lane eleventh, out Lane twelfth)
    {
        (first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, eleventh) = state;
        twelfth = state[11];
    }
}
