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

            // The item's namespace and name go to the file's main schema: the only one that no other there takes from.
            Schema? main = own.FindAll(schema =>
                !own.Exists(other => other.Interfaced.Any(taken => ReferenceEquals(taken, schema.Syntax)))
            )
                is [var only]
                ? only
                : null;
            foreach (Schema schema in own)
            {
                Placement placement = Place(schema, file, schema == main, options);
                if (FindFault(placement, placements) is { } fault)
                {
                    diagnostics.Add(
                        new Diagnostic(
                            GeneratorDiagnostics.Naming,
                            file.Source,
                            schema.Syntax.Name.Offset,
                            schema.Name.Length,
                            fault
                        )
                    );
                }
                else
                {
                    placements.Add(placement);
                }
            }
        }

        return placements;
    }

    private static Placement Place(Schema schema, SchemaFile file, bool isMain, ProjectOptions options)
    {
        string name = (isMain ? file.Input.Name : null) ?? Identifiers.Pascal(schema.Name);
        string stem =
            name.Length > ClassSuffix.Length && name.EndsWith(ClassSuffix, StringComparison.Ordinal)
                ? name[..^ClassSuffix.Length]
                : name;
        string? parent = file.Input.Namespace
            ?? (options.RootNamespace is { } root ? Identifiers.AsNamespace(root) : null);
        string space =
            isMain && file.Input.Namespace is { } given ? given
            : string.IsNullOrEmpty(parent) ? stem
            : $"{parent}.{stem}";
        return new Placement(schema, file, space, stem + ClassSuffix);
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

        return
            earlier.Find(other => other.Namespace.Equals(placement.Namespace, StringComparison.OrdinalIgnoreCase))
                is { } rival
            ? $"The schema '{rival.Schema.Name}' of {Path.GetFileName(rival.File.Input.Path)} is in the namespace {rival.Namespace} already. Set Namespace on the ExpressSchema item of one of them."
            : null;
    }
}
