using IfcGenerator.PropertySets.Common;
using IfcGenerator.PropertySets.Sources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IfcGenerator;

/// <summary>Finds the releases, and the library behind accessors, among the assemblies that a project references.</summary>
internal static class ReferenceReader
{
    public static ReferencedLibraries Read(IEnumerable<MetadataReference> references)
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
            ReleaseReader.LogicalType or ReleaseReader.BinaryType => value.Name,
            _ => null,
        };
        return plainType is null ? null : new ReleaseType(type.Name, plainType, Supertype: null);
    }
}
