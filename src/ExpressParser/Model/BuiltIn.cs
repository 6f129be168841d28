namespace ExpressParser.Model;

/// <summary>The built-in functions. Each name is the one in EXPRESS, without its underscore.</summary>
internal enum BuiltIn
{
    Abs,
    Acos,
    Asin,
    Atan,
    BLength,
    Cos,
    Exists,
    Exp,
    Format,
    HiBound,
    HiIndex,
    Length,
    LoBound,
    Log,
    Log2,
    Log10,
    LoIndex,
    Nvl,
    Odd,
    RolesOf,
    Sin,
    SizeOf,
    Sqrt,
    Tan,
    TypeOf,
    UsedIn,
    Value,
    ValueIn,
    ValueUnique,
}

/// <summary>Sorts the built-in functions.</summary>
internal static class BuiltInExtensions
{
    public static bool GivesLogical(this BuiltIn function) =>
        function is BuiltIn.Exists or BuiltIn.Odd or BuiltIn.ValueIn or BuiltIn.ValueUnique;
}
