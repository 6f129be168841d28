using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;

namespace IfcCodegen.Values;

/// <summary>
/// Which values are of the kind that a type asks for, leaving aside elements, bounds, widths and entity types.
/// </summary>
internal static class KindRules
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Fits(in StepValue value, ExpressType type) =>
        type.Kind switch
        {
            ExpressTypeKind.Real or ExpressTypeKind.Number => value.IsNumber,
            ExpressTypeKind.Entity => value.IsEntity,
            ExpressTypeKind.Integer => value.IsInteger,
            ExpressTypeKind.String => value.IsString,
            ExpressTypeKind.Enumeration => value.Tag == Tag.Item
                && ((EnumerationType)type.Base).OrdinalOf(value.Text) >= 0,
            ExpressTypeKind.Boolean => value.Tag == Tag.Logical && !value.Truth.IsUnknown,
            ExpressTypeKind.Logical => value.Tag == Tag.Logical,
            ExpressTypeKind.Binary => value.Tag == Tag.Binary,
            >= ExpressTypeKind.List => value.IsAggregate,
            _ => value.Exists,
        };

    /// <summary>Whether an instance of an entity may stand where an entity or a select is declared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Accepts(ExpressType declared, EntityType actual) =>
        declared.Base is NamedType named ? actual.Is(named.Id) : declared.Kind == ExpressTypeKind.Generic;

    /// <summary>As in <c>IfcLabel (STRING(255))</c>.</summary>
    public static string Describe(ExpressType type) =>
        type is DefinedType && type.Base is not NamedType ? $"{type} ({type.Base})" : $"{type}";
}
