using System.Buffers;
using System.Text.Json;

namespace IfcCodegen.Cli.Output;

internal static class FindingJson
{
    private const int FindingsInBatch = 512;

    /// <summary>Batches that are formatted ahead of the one that is being printed.</summary>
    private const int MaxBatchesAhead = 4;

    /// <summary>A long list is formatted in batches on all cores, while this thread prints them in order.</summary>
    public static void WriteFindings(
        this Utf8JsonWriter json,
        StepModel model,
        IReadOnlyList<Finding> findings,
        string name = "findings"
    )
    {
        json.WriteStartArray(name);
        if (findings.Count <= FindingsInBatch)
        {
            new Formatter(model, findings, json.Options).Write(json, 0);
        }
        else
        {
            WriteInBatches(json, model, findings);
        }

        json.WriteEndArray();
    }

    private static void WriteInBatches(Utf8JsonWriter json, StepModel model, IReadOnlyList<Finding> findings)
    {
        Queue<Task<Formatter>> pending = new();
        for (int first = 0; first < findings.Count; first += FindingsInBatch)
        {
            Formatter formatter =
                pending.Count < MaxBatchesAhead ? new Formatter(model, findings, json.Options) : PrintNext();
            int firstOfBatch = first;
            pending.Enqueue(Task.Run(() => formatter.Format(firstOfBatch)));
        }

        while (pending.Count > 0)
        {
            PrintNext();
        }

        Formatter PrintNext()
        {
            Formatter done = pending.Dequeue().GetAwaiter().GetResult();
            json.WriteRawValue(done.Elements, skipInputValidation: true);
            json.Flush();
            return done;
        }
    }

    /// <summary>Formats one batch after another, on one thread at a time.</summary>
    private sealed class Formatter(StepModel model, IReadOnlyList<Finding> findings, JsonWriterOptions options)
    {
        private readonly ArrayBufferWriter<byte> _buffer = new();
        private readonly FindingStoreys _storeys = new();

        /// <summary>The texts that all findings of a rule share, by reference, each escaped once.</summary>
        private readonly Dictionary<string, JsonEncodedText> _shared = new(ReferenceEqualityComparer.Instance);

        /// <summary>The objects of the last batch with the commas between them, without the array's brackets.</summary>
        public ReadOnlySpan<byte> Elements => _buffer.WrittenSpan[1..^1];

        public Formatter Format(int first)
        {
            _buffer.ResetWrittenCount();
            using var json = new Utf8JsonWriter(_buffer, options with { SkipValidation = true });
            json.WriteStartArray();
            model.ReadTransiently(() => Write(json, first));
            json.WriteEndArray();
            return this;
        }

        public void Write(Utf8JsonWriter json, int first)
        {
            _shared.Clear();
            int end = Math.Min(first + FindingsInBatch, findings.Count);
            for (int i = first; i < end; i++)
            {
                json.WriteStartObject();
                WriteFinding(json, findings[i]);
                json.WriteEndObject();
            }
        }

        private static void WriteNumber(Utf8JsonWriter json, JsonEncodedText name, long? value)
        {
            if (value is { } number)
            {
                json.WriteNumber(name, number);
            }
            else
            {
                json.WriteNull(name);
            }
        }

        private static void WriteOwner(Utf8JsonWriter json, FindingOwner? owner)
        {
            if (owner is null)
            {
                json.WriteNull(Names.Owner);
                return;
            }

            json.WriteStartObject(Names.Owner);
            json.WriteNumber(Names.Id, owner.InstanceId);
            json.WriteString(Names.Type, owner.EntityName);
            json.WriteString(Names.GlobalId, owner.GlobalId);
            json.WriteString(Names.Name, owner.Name);
            json.WriteEndObject();
        }

        private void WriteFinding(Utf8JsonWriter json, Finding finding)
        {
            FindingOwner? owner = finding.Owner;
            json.WriteString(Names.Severity, finding.Severity.Word());
            json.WriteString(Names.Kind, finding.Kind.Word());
            json.WriteString(Names.Rule, finding.Rule);
            WriteNumber(json, Names.Id, finding.InstanceId);
            WriteNumber(json, Names.Line, finding.Line);
            json.WriteString(Names.Message, finding.Message);
            WriteShared(json, Names.RuleText, finding.RuleText);
            WriteShared(json, Names.Explanation, finding.Explanation);
            json.WriteString(Names.Storey, _storeys.Of(finding, owner));
            WriteOwner(json, owner);
        }

        private void WriteShared(Utf8JsonWriter json, JsonEncodedText name, string? text)
        {
            if (text is null)
            {
                json.WriteNull(name);
                return;
            }

            if (!_shared.TryGetValue(text, out JsonEncodedText encoded))
            {
                encoded = JsonEncodedText.Encode(text, options.Encoder);
                _shared.Add(text, encoded);
            }

            json.WriteString(name, encoded);
        }
    }

    private static class Names
    {
        public static readonly JsonEncodedText Severity = JsonEncodedText.Encode("severity");
        public static readonly JsonEncodedText Kind = JsonEncodedText.Encode("kind");
        public static readonly JsonEncodedText Rule = JsonEncodedText.Encode("rule");
        public static readonly JsonEncodedText Id = JsonEncodedText.Encode("id");
        public static readonly JsonEncodedText Line = JsonEncodedText.Encode("line");
        public static readonly JsonEncodedText Message = JsonEncodedText.Encode("message");
        public static readonly JsonEncodedText RuleText = JsonEncodedText.Encode("ruleText");
        public static readonly JsonEncodedText Explanation = JsonEncodedText.Encode("explanation");
        public static readonly JsonEncodedText Storey = JsonEncodedText.Encode("storey");
        public static readonly JsonEncodedText Owner = JsonEncodedText.Encode("owner");
        public static readonly JsonEncodedText Type = JsonEncodedText.Encode("type");
        public static readonly JsonEncodedText GlobalId = JsonEncodedText.Encode("globalId");
        public static readonly JsonEncodedText Name = JsonEncodedText.Encode("name");
    }
}
