using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen;

/// <summary>The three-valued LOGICAL of EXPRESS. The default is <see cref="Unknown"/>.</summary>
public readonly record struct Logical
{
    // FALSE < UNKNOWN < TRUE, so AND is the minimum, OR the maximum and NOT the negation.
    private readonly sbyte _rank;

    internal Logical(int rank) => _rank = (sbyte)rank;

    /// <summary>FALSE.</summary>
    public static Logical False => new(-1);

    /// <summary>UNKNOWN.</summary>
    public static Logical Unknown => default;

    /// <summary>TRUE.</summary>
    public static Logical True => new(1);

    /// <summary>Whether this is TRUE.</summary>
    public bool IsTrue
    {
        [MethodImpl(Jit.InlineOrOptimize)]
        get => _rank > 0;
    }

    /// <summary>Whether this is FALSE.</summary>
    public bool IsFalse
    {
        [MethodImpl(Jit.InlineOrOptimize)]
        get => _rank < 0;
    }

    /// <summary>Whether this is UNKNOWN.</summary>
    public bool IsUnknown => _rank == 0;

    internal int Rank => _rank;

    /// <summary>TRUE or FALSE.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static implicit operator Logical(bool value) => new(value ? 1 : -1);

    /// <summary>NOT.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Logical operator !(Logical value) => new(-value._rank);

    /// <summary>AND.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Logical operator &(Logical left, Logical right) => left._rank < right._rank ? left : right;

    /// <summary>OR.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Logical operator |(Logical left, Logical right) => left._rank > right._rank ? left : right;

    /// <summary>XOR.</summary>
    public static Logical operator ^(Logical left, Logical right) => new(-left._rank * right._rank);

    /// <summary>Whether the value is TRUE.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static bool operator true(Logical value) => value.IsTrue;

    /// <summary>Whether the value is FALSE.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static bool operator false(Logical value) => value.IsFalse;

    /// <summary>TRUE, FALSE or UNKNOWN.</summary>
    public override string ToString() =>
        _rank switch
        {
            > 0 => "TRUE",
            < 0 => "FALSE",
            _ => "UNKNOWN",
        };
}
