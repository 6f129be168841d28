using ExpressParser;

namespace IfcGenerator.Inputs;

/// <summary>An .exp file with its errata applied, and its release map if it has one.</summary>
internal sealed record SchemaFile(InputFile Input, SourceFile Source, SourceFile? Map)
{
    public static List<SchemaFile> Gather(IReadOnlyList<InputFile> inputs, List<Diagnostic> diagnostics)
    {
        SourceFile? Readable(InputFile? input)
        {
            if (input is { Text: null })
            {
                diagnostics.Add(
                    new Diagnostic(
                        GeneratorDiagnostics.Unreadable,
                        new SourceFile(input.Path, ""),
                        0,
                        0,
                        "The file is missing, or is not text."
                    )
                );
            }

            return input?.Text is { } text ? new SourceFile(input.Path, text) : null;
        }

        var files = new List<SchemaFile>();
        foreach (
            InputFile input in inputs
                .Where(input => InputFile.KindOf(input.Path) == InputKind.Schema)
                .DistinctBy(input => input.Path)
        )
        {
            IEnumerable<InputFile> Companions(InputKind kind) =>
                inputs.Where(other => InputFile.KindOf(other.Path) == kind && BelongsTo(other, input));
            if (Readable(input) is { } source)
            {
                source = Companions(InputKind.Errata)
                    .Select(Readable)
                    .OfType<SourceFile>()
                    .Aggregate(source, (text, errata) => Errata.Apply(errata, text, diagnostics));
                files.Add(new SchemaFile(input, source, Readable(Companions(InputKind.Map).FirstOrDefault())));
            }
        }

        return files;
    }

    /// <summary>A file name is enough, because metadata comes through an .editorconfig, which would cut a path at a # or a ;.</summary>
    private static bool BelongsTo(InputFile companion, InputFile schema) =>
        companion.AppliesTo is { } target
            ? SamePath(target, schema.Path) || SamePath(target, Path.GetFileName(schema.Path))
            : SamePath(Path.ChangeExtension(companion.Path, null), Path.ChangeExtension(schema.Path, null));

    private static bool SamePath(string first, string second) =>
        first.Replace('\\', '/').Equals(second.Replace('\\', '/'), StringComparison.OrdinalIgnoreCase);
}
