using ExpressParser;
using ExpressParser.Model;
using IfcGenerator.PropertySets.Common;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IfcGenerator.PropertySets.Sources;

/// <summary>What a project's references offer to accessors.</summary>
internal sealed record ReferencedLibraries(bool HasBuildings, IReadOnlyList<ReleaseTypes> Releases);

/// <summary>
/// Finds the types of a project's releases. One generator cannot see what another generates, so a release that the
/// project generates itself is read from its EXPRESS text.
/// </summary>
internal static class ReleaseReader
{
    private const string LogicalType = "Logical";
    private const string BinaryType = "StepBinary";

    public static ReferencedLibraries FromReferences(IEnumerable<MetadataReference> references)
    {
        var compilation = CSharpCompilation.Create(assemblyName: null, references: references);
        List<ReleaseTypes> releases = [];
        foreach (string name in ReleaseTypes.ReleaseNames.Append(ReleaseTypes.CoreName))
        {
            string schemaClass = $"{ReleaseTypes.NamespaceOf(name)}.{name}Schema";
            INamedTypeSymbol? schema = compilation.GetTypesByMetadataName(schemaClass).FirstOrDefault();
            if (schema is not null)
            {
                INamedTypeSymbol[] types = [.. schema.ContainingNamespace.GetTypeMembers()];
                IEnumerable<ReleaseType> usable = types.Select(Describe).OfType<ReleaseType>();
                releases.Add(new ReleaseTypes(name, usable, [.. types.Select(type => type.Name)]));
            }
        }

        bool hasBuildings = compilation.GetTypesByMetadataName("IfcCodegen.CompilerServices.TypedProperty").Any();
        return new ReferencedLibraries(hasBuildings, releases);
    }

    /// <summary>Null for a schema with errors, which the schema's own generator reports.</summary>
    public static ReleaseTypes? FromExpress(string name, SourceFile file, CancellationToken cancellation)
    {
        if (ExpressCompiler.Compile([file], cancellation).Schemas is not [Schema schema])
        {
            return null;
        }

        IEnumerable<ReleaseType> usable = schema.Types.Select(Describe).OfType<ReleaseType>();
        return new ReleaseTypes(name, usable, [$"{name}Schema", .. schema.Types.Select(type => type.Name)]);
    }

    private static ReleaseType? Describe(INamedTypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Class)
        {
            bool isEntity =
                type.Name.StartsWith("Ifc", StringComparison.Ordinal) && type.BaseType?.Name != "StepSchema";
            return isEntity ? new ReleaseType(type.Name, PlainType: null, type.BaseType?.Name) : null;
        }

        ITypeSymbol? value = type.GetMembers("Value").OfType<IPropertySymbol>().FirstOrDefault()?.Type;
        string? plainType = value?.Name switch
        {
            nameof(String) => "string",
            nameof(Double) => "double",
            nameof(Int64) => "long",
            nameof(Boolean) => "bool",
            LogicalType or BinaryType => value.Name,
            _ => null,
        };
        return plainType is null ? null : new ReleaseType(type.Name, plainType, Supertype: null);
    }

    private static ReleaseType? Describe(TypeDeclaration type)
    {
        if (type is Entity entity)
        {
            return new ReleaseType(entity.Name, PlainType: null, entity.Supertypes.FirstOrDefault()?.Name);
        }

        string? plainType = (type.Unwrapped() as SimpleType)?.Kind switch
        {
            SimpleKind.String => "string",
            SimpleKind.Real or SimpleKind.Number => "double",
            SimpleKind.Integer => "long",
            SimpleKind.Boolean => "bool",
            SimpleKind.Logical => LogicalType,
            SimpleKind.Binary => BinaryType,
            _ => null,
        };
        return plainType is null ? null : new ReleaseType(type.Name, plainType, Supertype: null);
    }
}
