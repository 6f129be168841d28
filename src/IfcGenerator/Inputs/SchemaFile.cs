using ExpressParser;

namespace IfcGenerator.Inputs;

/// <summary>An .exp file with its errata applied, and the other companions that it has.</summary>
internal sealed record SchemaFile(
    InputFile Input,
    SourceFile Source,
    SourceFile? Map,
    SourceFile? XmlForm,
    SourceFile? Explanations
)
{
    public static List<SchemaFile> Gather(IReadOnlyList<InputFile> inputs, List<Diagnostic> diagnostics)
    {
        var files = new List<SchemaFile>();
        IEnumerable<InputFile> schemas = inputs.Where(input => InputFile.KindOf(input.Path) == InputKind.Schema);
        foreach (InputFile schema in schemas.DistinctBy(input => input.Path))
        {
            SourceFile? source = Read(schema, diagnostics);
            if (source is null)
            {
                continue;
            }

            foreach (InputFile companion in CompanionsOf(schema, InputKind.Errata, inputs))
            {
                SourceFile? errata = Read(companion, diagnostics);
                if (errata is not null)
                {
                    source = Errata.Apply(errata, source, diagnostics);
                }
            }

            SourceFile? map = ReadCompanion(schema, InputKind.Map, inputs, diagnostics);
            SourceFile? xmlForm = ReadCompanion(schema, InputKind.XmlForm, inputs, diagnostics);
            SourceFile? explanations = ReadCompanion(schema, InputKind.Explanations, inputs, diagnostics);
            files.Add(new SchemaFile(schema, source, map, xmlForm, explanations));
        }

        return files;
    }

    private static SourceFile? ReadCompanion(
        InputFile schema,
        InputKind kind,
        IEnumerable<InputFile> inputs,
        List<Diagnostic> diagnostics
    )
    {
        InputFile? companion = CompanionsOf(schema, kind, inputs).FirstOrDefault();
        return companion is null ? null : Read(companion, diagnostics);
    }

    /// <summary>The file's text, or null after an error.</summary>
    private static SourceFile? Read(InputFile input, List<Diagnostic> diagnostics)
    {
        if (input.Text is not null)
        {
            return new SourceFile(input.Path, input.Text);
        }

        var empty = new SourceFile(input.Path, "");
        diagnostics.Add(
            new Diagnostic(GeneratorDiagnostics.Unreadable, empty, 0, 0, "The file is missing, or is not text.")
        );
        return null;
    }

    private static IEnumerable<InputFile> CompanionsOf(
        InputFile schema,
        InputKind kind,
        IEnumerable<InputFile> inputs
    ) => inputs.Where(input => InputFile.KindOf(input.Path) == kind && BelongsTo(input, schema));

    private static bool BelongsTo(InputFile companion, InputFile schema)
    {
        if (companion.AppliesTo is not { } target)
        {
            return SamePath(Path.ChangeExtension(companion.Path, null), Path.ChangeExtension(schema.Path, null));
        }

        // A file name is enough, because metadata comes through an .editorconfig, which would cut a path at a # or a ;.
        bool Names(string path) => SamePath(path, schema.Path) || SamePath(path, Path.GetFileName(schema.Path));
        return target.Split('|').Any(Names);
    }

    private static bool SamePath(string first, string second) =>
        first.Replace('\\', '/').Equals(second.Replace('\\', '/'), StringComparison.OrdinalIgnoreCase);
}
