using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace IfcCodegen.Checks.Standard.Georeferencing;

/// <summary>The systems of the EPSG dataset, from the embedded epsg.txt, whose head gives its format.</summary>
internal sealed class EpsgTable
{
    public const string Prefix = "EPSG:";

    private static readonly Lazy<EpsgTable> Embedded = new(() => new EpsgTable());

    private readonly Dictionary<int, EpsgSystem> _systems = [];

    private EpsgTable()
    {
        using Stream stream = typeof(EpsgTable).Assembly.GetManifestResourceStream("epsg.txt")
            ?? throw new InvalidOperationException("The assembly was built without its table of EPSG codes.");
        using var reader = new StreamReader(stream);
        string[] lines = reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        string[] data = Array.FindAll(lines, line => !line.StartsWith('#'));
        Version = data[0];
        foreach (string line in data.Skip(1))
        {
            AddRun(line.Split(' '));
        }
    }

    /// <summary>Read on first use.</summary>
    public static EpsgTable Instance => Embedded.Value;

    /// <summary>The dataset's version and date.</summary>
    public string Version { get; }

    public static bool HasPrefix([NotNullWhen(true)] string? text) =>
        text is not null && text.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>The system that a text such as <c>EPSG:25832</c> names, with no spaces or leading zeros.</summary>
    public EpsgSystem? FindExact(string text)
    {
        if (!HasPrefix(text))
        {
            return null;
        }

        ReadOnlySpan<char> digits = text.AsSpan(Prefix.Length);
        return digits is ['0', ..] ? null : FindCode(digits);
    }

    public EpsgSystem? FindCode(ReadOnlySpan<char> digits)
    {
        bool isNumber = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int code);
        return isNumber ? _systems.GetValueOrDefault(code) : null;
    }

    private void AddRun(string[] fields)
    {
        int first = int.Parse(fields[0], CultureInfo.InvariantCulture);
        int last = int.Parse(fields[1], CultureInfo.InvariantCulture);
        char kind = fields[2][0];
        double? mapUnit = fields is [_, _, _, string metres] ? RealText.Parse(metres) : null;
        var system = new EpsgSystem(char.ToUpperInvariant(kind) is 'V' or 'C', char.IsLower(kind), mapUnit);
        for (int code = first; code <= last; code++)
        {
            _systems.Add(code, system);
        }
    }
}
