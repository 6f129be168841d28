using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;

namespace IfcCodegen.Xml;

/// <summary>
/// The form of a schema's XML. In the default form of ISO 10303-28 every attribute is an element. The compact form,
/// which IFC has from IFC4 on, makes XML attributes of simple values and lets an attribute's element be the instance
/// itself.
/// </summary>
internal sealed class XmlForm(StepSchema schema)
{
    public const string CommonNamespace = "urn:iso.org:standard:10303:part(28):version(2):xmlschema:common";
    public const string InstanceNamespace = "http://www.w3.org/2001/XMLSchema-instance";
    public const string DefaultRoot = "iso_10303_28";
    public const string WrapperSuffix = "-wrapper";
    public const string RowPrefix = "Seq-";

    /// <summary>What stands before an instance's number in its id, as in <c>i12</c>.</summary>
    public const string IdPrefix = "i";

    /// <summary>What stands before a schema's name in its namespace, unless it states one.</summary>
    public const string DefaultNamespacePrefix = "urn:iso10303-28:schema/";

    public StepSchema Schema => schema;

    public string Namespace => schema.Description.XmlNamespaceUri ?? DefaultNamespacePrefix + schema.Name;

    public bool IsCompact => schema.Description.XmlCompactRoot is not null;

    public string Root => schema.Description.XmlCompactRoot ?? DefaultRoot;

    /// <summary>
    /// The type that decides how a position of a record is written: that of the attribute's first declaration.
    /// </summary>
    public static ExpressType WrittenTypeAt(EntityType entity, int position) => entity.Shape.Original(position).Type;

    /// <summary>The type of the innermost elements of an aggregate, or any other type itself.</summary>
    public static ExpressType LeafOf(ExpressType type) => type.Element is { } element ? LeafOf(element) : type;

    public static bool IsSimple(ExpressType type) =>
        type.Element is null
        && type.Kind is not (ExpressTypeKind.Entity or ExpressTypeKind.Select or ExpressTypeKind.Generic);

    /// <summary>The length that every value of an aggregate type has, if there is one.</summary>
    public static long? FixedLengthOf(ExpressType type)
    {
        if (type.Base is not AggregateType { LowerBound: { } lower, UpperBound: { } upper } aggregate)
        {
            return null;
        }

        if (aggregate.Kind == ExpressTypeKind.Array)
        {
            return upper - lower + 1;
        }

        return lower == upper ? lower : null;
    }

    public XmlPlacement? PlacementOf(EntityAttribute attribute)
    {
        foreach ((int id, XmlPlacement placement) in schema.Description.XmlPlacements)
        {
            if (id == attribute.Id)
            {
                return placement;
            }
        }

        return null;
    }
}
