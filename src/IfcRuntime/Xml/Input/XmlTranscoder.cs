using IfcCodegen.Primitives;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;

namespace IfcCodegen.Xml;

/// <summary>
/// Turns a file in XML (ISO 10303-28) into Part 21 text, which is then opened as any file is. The text remembers the
/// XML's lines, so that findings name those.
/// </summary>
internal static class XmlTranscoder
{
    public static Transcription Transcribe(SourceFile file, StepReadOptions options, StepSchema[] schemas)
    {
        // Instances nest in XML, and the reader follows them by recursion.
        Transcription? result = null;
        var workers = new Workers(MaxThreads: 1, options.CancellationToken) { NeedsDeepStack = true };
        workers.Run(1, _ => result = Write(ReadBest(file, options, schemas)));
        return result!;
    }

    /// <summary>
    /// A file that names no schema is read with each until one has all its names, or else with the one that has most.
    /// </summary>
    private static XmlDocumentReader ReadBest(SourceFile file, StepReadOptions options, StepSchema[] schemas)
    {
        XmlDocumentReader? best = null;
        for (int attempt = 0; ; attempt++)
        {
            using var reader = new XmlDocumentReader(file, options, schemas, attempt);
            reader.Read();
            int unknownNames = reader.Population.UnknownNameCount;
            if (best is null || unknownNames < best.Population.UnknownNameCount)
            {
                best = reader;
            }

            if (unknownNames == 0 || !reader.HasNextCandidate)
            {
                return best;
            }
        }
    }

    private static Transcription Write(XmlDocumentReader reader)
    {
        Part21Output output = reader.Population.NewOutput();
        output.Write("ISO-10303-21;\nHEADER;", 1);
        foreach (string keyword in (string[])[HeaderEntry.Description, HeaderEntry.Name, HeaderEntry.Schema])
        {
            IEnumerable<XmlHeaderField> fields = XmlHeaderField
                .All.Where(field => field.Field.Keyword == keyword)
                .OrderBy(field => field.Field.Position);
            output.Write($"{keyword}({string.Join(',', fields.Select(reader.HeaderValue))});", reader.HeaderLine);
        }

        output.Write("ENDSEC;\nDATA;", reader.HeaderLine);
        reader.Population.Finish(output);

        // What was read of a broken file must not pass for a whole one, also after it has been saved.
        if (!reader.IsCutShort)
        {
            output.Write("ENDSEC;\nEND-ISO-10303-21;", output.LastLine);
        }

        return new Transcription(output.Text, reader.Notes.All);
    }
}

/// <summary>An XML file as Part 21 text, and what was wrong with the XML.</summary>
internal sealed record Transcription(SourceText Text, List<SyntaxNote> Notes);
