using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Finds the core's declarations by the names of its classes and properties, for reading by rows.</summary>
internal static class CoreNames
{
    public static EntityType Entity(string name) => (EntityType)CoreSchema.Instance.FindType(name)!;

    public static EntityAttribute Attribute(this EntityType entity, string name) => entity.FindAttribute(name)!;
}
