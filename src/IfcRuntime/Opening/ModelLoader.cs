using System.Globalization;
using System.Text;
using IfcCodegen.Primitives;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;
using IfcCodegen.Xml;

namespace IfcCodegen.Opening;

/// <summary>The steps of opening a file: read, transcribe if it is XML, scan, outline, header, schema.</summary>
internal static class ModelLoader
{
    /// <summary>The file is read on all cores at once, which no asynchronous call does.</summary>
    public static async Task<Document> LoadAsync(
        string path,
        StepReadOptions options,
        StepSchema[] schemas,
        CancellationToken cancellation
    )
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken, cancellation);
        StepReadOptions cancellable = options with { CancellationToken = either.Token };
        Document Open() => Load(workers => SourceFile.Read(path, cancellable, workers), cancellable, schemas);
        return await Task.Run(Open, either.Token).ConfigureAwait(false);
    }

    /// <summary>Makes no synchronous call on the stream, which ASP.NET would refuse.</summary>
    public static async Task<Document> LoadAsync(
        Stream stream,
        StepReadOptions options,
        StepSchema[] schemas,
        CancellationToken cancellation
    )
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken, cancellation);
        StepReadOptions cancellable = options with { CancellationToken = either.Token };
        var bytes = SourceText.WithRoomFor(stream);
        await bytes.AppendAllAsync(stream, either.Token).ConfigureAwait(false);

        // Where all reads finished at once, this is still the caller's thread, which may be that of a window.
        Document Open() => Load(_ => new SourceFile(bytes, cancellable), cancellable, schemas);
        return await Task.Run(Open, either.Token).ConfigureAwait(false);
    }

    /// <summary>The caller's schemas, enumerated once.</summary>
    public static StepSchema[] Checked(IEnumerable<StepSchema> schemas)
    {
        ArgumentNullException.ThrowIfNull(schemas);
        StepSchema[] given = [.. schemas];
        if (given.Length == 0 || Array.IndexOf(given, null) >= 0)
        {
            throw new ArgumentException("Name at least one schema, such as Ifc4Schema.Instance.", nameof(schemas));
        }

        return given;
    }

    public static Document Load(Func<Workers, SourceFile> read, StepReadOptions options, StepSchema[] schemas)
    {
        // Reading and scanning take about as long as each other.
        const double ReadingShare = 0.5;
        var workers = new Workers(
            options.MaxDegreeOfParallelism,
            options.CancellationToken,
            options.Progress is { } progress ? progress.Report : null
        );
        SourceFile file = read(workers.Stage(0, ReadingShare));
        List<SyntaxNote> xmlNotes = [];
        if (file.IsXml)
        {
            Transcription transcription = XmlTranscoder.Transcribe(file, options, schemas);
            file = new SourceFile(file, transcription.Text);
            xmlNotes = transcription.Notes;
        }

        RecordIndex index = FileScanner.Scan(file.Text, file.ContentStart, workers.Stage(ReadingShare, 1));
        var outline = new FileOutline(file.Text, index);
        List<SyntaxNote> notes = index.Notes;
        StepHeader header = HeaderReader.Read(file.Text, outline, schemas[0], notes);
        if (file.IsXml)
        {
            AddXmlNotes(xmlNotes, notes);
        }

        IReadOnlyList<string> identifiers = header.SchemaIdentifiers;
        if (identifiers.Count == 0)
        {
            identifiers = HeaderReader.NameInDamagedSchemaEntry(file.Text, outline);
        }

        if (identifiers.Count == 0 && outline.IsCutShort && !options.ForceSchema)
        {
            throw new StepFormatException($"{FileOutline.CutShortMessage} It names no schema in FILE_SCHEMA.");
        }

        var choice = SchemaChoice.Choose(identifiers, schemas, options.ForceSchema);
        StepSchema schema = choice.Schema;
        if (choice.Warning is { } warning)
        {
            long offset = outline.HeaderEntries.Find(entry => entry.Keyword == HeaderEntry.Schema)?.Start ?? 0;
            notes.Add(new SyntaxNote(offset, Severity.Warning, SyntaxRules.HeaderSchema, warning, FindingKind.Header));
        }

        NoteEncoding(file, notes);
        SyntaxNote? guess = CodePageGuess(index);
        if (guess is not null)
        {
            notes.Add(guess);
        }

        // A partial schema serves several releases, so only the header tells which one the records are of.
        string named = schema.IsPartial && identifiers is [var first, ..] ? first : schema.Name;
        string release = SchemaChoice.ReleaseOf(named);
        var store = new RecordStore(file.Text, index, schema, release, options.MaxNesting);

        // A new instance must not take the name of one in another file.
        foreach (long id in index.External.InstanceIds)
        {
            store.NoteMissingId(id);
        }

        return new Document(store, file, outline, header, notes)
        {
            OtherRelease = choice.OtherRelease,
            CodePageGuess = guess ?? xmlNotes.Find(note => note.Rule == SyntaxRules.Encoding),
        };
    }

    /// <summary>A new model is an opened file with a header and no records.</summary>
    public static Document Create(StepSchema schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        string text = string.Create(
                CultureInfo.InvariantCulture,
                $"""
                ISO-10303-21;
                HEADER;
                FILE_DESCRIPTION((''),'2;1');
                FILE_NAME('','{DateTime.UtcNow:yyyy-MM-ddTHH:mm:ss}Z',(''),(''),'IfcCodegen','','');
                FILE_SCHEMA(('{schema.Name.ToUpperInvariant()}'));
                ENDSEC;
                DATA;
                ENDSEC;
                END-ISO-10303-21;

                """
            )
            .ReplaceLineEndings("\n");
        var options = new StepReadOptions();
        return Load(_ => SourceFile.Read(Encoding.ASCII.GetBytes(text), options), options, [schema]);
    }

    private static SyntaxNote? CodePageGuess(RecordIndex index)
    {
        if (index.FirstCodePageString is not { } offset)
        {
            return null;
        }

        const string Option = $"{nameof(StepReadOptions)}.{nameof(StepReadOptions.FallbackEncoding)}";
        string message =
            "Some strings are neither ASCII nor UTF-8, and their code page is a guess: "
            + $"{StringDecoder.DefaultCodePage.WebName}. Name another with {Option}, or with --encoding in the tool.";
        return SyntaxNote.Warning(offset, SyntaxRules.Encoding, message);
    }

    /// <summary>
    /// Where XML is broken off, its own note says so better than one about the end of a Part 21 file.
    /// </summary>
    private static void AddXmlNotes(List<SyntaxNote> xmlNotes, List<SyntaxNote> notes)
    {
        if (xmlNotes.Exists(note => note.Rule == SyntaxRules.XmlForm))
        {
            notes.RemoveAll(note => note.Rule == SyntaxRules.Section);
        }

        notes.AddRange(xmlNotes);
    }

    private static void NoteEncoding(SourceFile file, List<SyntaxNote> notes)
    {
        if (file.WideEncoding is null && file.ContentStart == 0)
        {
            return;
        }

        string form = file.WideEncoding is { } wide
            ? $"is encoded as {wide.WebName.ToUpperInvariant()}"
            : "starts with a byte-order mark";
        notes.Add(SyntaxNote.Warning(0, SyntaxRules.Encoding, $"The file {form}, which Part 21 does not allow."));
    }
}
