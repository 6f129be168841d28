using ExpressParser.Model;

namespace IfcGenerator.Inputs;

/// <summary>Finds what the entries of a schema's companion files name.</summary>
internal static class SchemaLookup
{
    public static Entity? EntityNamed(string name, Schema schema) =>
        schema
            .Types.OfType<Entity>()
            .FirstOrDefault(entity => schema.NameOf(entity).Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The attribute that is written as <c>Entity.Attribute</c>.</summary>
    public static EntityAttribute? AttributeNamed(string qualifiedName, Schema schema) =>
        qualifiedName.Split('.') is [string owner, string name]
            ? EntityNamed(owner, schema)?.FindAttribute(name)
            : null;
}
