using System.Text;
using IfcCodegen.Primitives;

namespace IfcCodegen;

/// <summary>How a file is opened.</summary>
public sealed record StepReadOptions
{
    /// <summary>The parser recurses, and this depth fits the stack of any thread.</summary>
    private const int MaxSupportedNesting = 512;

    private readonly int _maxNesting = 64;
    private readonly int? _maxDegreeOfParallelism;

    /// <summary>Whether to read with the first schema given, whatever the header names.</summary>
    public bool ForceSchema { get; init; }

    /// <summary>The encoding of strings whose bytes are neither ASCII nor UTF-8. Null is Windows-1252.</summary>
    public Encoding? FallbackEncoding { get; init; }

    /// <summary>
    /// How deeply a record's parentheses may nest: 64 by default, and at most 512. A deeper value is invalid.
    /// </summary>
    public int MaxNesting
    {
        get => _maxNesting;
        init
        {
            if (value is < 1 or > MaxSupportedNesting)
            {
                string message = $"The limit lies between 1 and {MaxSupportedNesting}.";
                throw new ArgumentOutOfRangeException(nameof(value), value, message);
            }

            _maxNesting = value;
        }
    }

    /// <summary>The most that an archive may unpack to: 8 GiB by default. A larger one is refused.</summary>
    public long MaxUnpackedBytes { get; init; } = 8L << 30;

    /// <summary>The most threads to use. Null is one for each core.</summary>
    public int? MaxDegreeOfParallelism
    {
        get => _maxDegreeOfParallelism;
        init => _maxDegreeOfParallelism = Workers.CheckThreadCount(value);
    }

    /// <summary>Told the part that is done, from 0 to 1, on any of the threads.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Ends the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
