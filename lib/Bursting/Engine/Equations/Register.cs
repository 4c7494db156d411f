namespace Bursting.Equations;

/// <summary>What a register is for.</summary>
internal enum Role
{
    /// <summary>A variable of the system. Lyapunov vectors perturb it, and a trial has diverged when it is not finite.</summary>
    State,

    /// <summary>Bookkeeping, such as the clock. It is dropped when nothing reads it.</summary>
    Working,

    /// <summary>Part of a measure. It restarts when the transient ends, and its last value is read out.</summary>
    Reading,
}

/// <summary>A quantity that is carried from each time step to the next, in every trial.</summary>
public sealed class Register
{
    internal Register(Lane value, Lane initial, Role role) => (Value, Next, Initial, Role) = (value, value, initial, role);

    /// <summary>Its value before the step.</summary>
    public Lane Value { get; }

    /// <summary>Its value after the step; unchanged unless set.</summary>
    public Lane Next { get; set; }

    internal Lane Initial { get; }

    internal Role Role { get; }

    /// <summary>Its place among the registers that are read out; in a looped recording, also among those of the state.</summary>
    internal int Reading { get; set; }

    /// <summary>Null unless it has a copy for each member of a population.</summary>
    internal MemberPlaces? MemberPlaces { get; set; }
}
