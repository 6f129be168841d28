using ExpressParser;
using ExpressParser.Model;
using IfcGenerator.Inputs;

namespace IfcGenerator.Planning;

/// <summary>Where a schema's code goes.</summary>
internal sealed record Placement(Schema Schema, SchemaFile File, string Namespace, string ClassName)
{
    private const string ClassSuffix = "Schema";

    public static List<Placement> Assign(
        List<SchemaFile> files,
        IReadOnlyList<Schema> schemas,
        ProjectOptions options,
        List<Diagnostic> diagnostics
    )
    {
        var placements = new List<Placement>();
        foreach (SchemaFile file in files)
        {
            List<Schema> own = [.. schemas.Where(schema => ReferenceEquals(schema.Syntax.File, file.Source))];
            Schema? main = MainOf(own);
            foreach (Schema schema in own)
            {
                Placement placement = Place(schema, file, schema == main, options);
                if (FindFault(placement, placements) is { } fault)
                {
                    diagnostics.Add(Diagnostic.At(GeneratorDiagnostics.Naming, file.Source, schema.Syntax.Name, fault));
                }
                else
                {
                    placements.Add(placement);
                }
            }
        }

        return placements;
    }

    /// <summary>
    /// The schema that gets the item's namespace and name: the only one of its file that no other there takes from.
    /// </summary>
    private static Schema? MainOf(List<Schema> schemas)
    {
        List<Schema> untaken = schemas.FindAll(schema => !schemas.Exists(other => other.TakesFrom(schema)));
        return untaken.Count == 1 ? untaken[0] : null;
    }

    private static Placement Place(Schema schema, SchemaFile file, bool isMain, ProjectOptions options)
    {
        string? givenName = isMain ? file.Input.Name : null;
        string stem = WithoutClassSuffix(givenName ?? Identifiers.Pascal(schema.Name));
        return new Placement(schema, file, NamespaceOf(stem, file.Input, isMain, options), stem + ClassSuffix);
    }

    private static string WithoutClassSuffix(string name)
    {
        bool hasSuffix = name.Length > ClassSuffix.Length && name.EndsWith(ClassSuffix, StringComparison.Ordinal);
        return hasSuffix ? name[..^ClassSuffix.Length] : name;
    }

    private static string NamespaceOf(string stem, InputFile input, bool isMain, ProjectOptions options)
    {
        if (isMain && input.Namespace is not null)
        {
            return input.Namespace;
        }

        string parent = input.Namespace ?? Identifiers.AsNamespace(options.RootNamespace ?? "");
        return parent.Length == 0 ? stem : $"{parent}.{stem}";
    }

    private static string? FindFault(Placement placement, List<Placement> earlier)
    {
        if (!Identifiers.IsValid(placement.ClassName))
        {
            return $"The Name of the ExpressSchema item gives '{placement.ClassName}', which is not a C# identifier.";
        }

        if (!placement.Namespace.Split('.').All(Identifiers.IsValid) || placement.Namespace is "IfcCodegen" or "System")
        {
            return $"'{placement.Namespace}' cannot be a schema's namespace. Set Namespace on the ExpressSchema item.";
        }

        Placement? rival = earlier.Find(other =>
            other.Namespace.Equals(placement.Namespace, StringComparison.OrdinalIgnoreCase)
        );
        if (rival is null)
        {
            return null;
        }

        string rivalFile = Path.GetFileName(rival.File.Input.Path);
        return $"The schema '{rival.Schema.Name}' of {rivalFile} is in the namespace {rival.Namespace} already. "
            + "Set Namespace on the ExpressSchema item of one of them.";
    }
}
