using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace IfcCodegen.Benchmarks;

/// <summary>The models that are measured: the sample house, with more records.</summary>
internal static partial class Inputs
{
    private const int IdsPerHouse = 10_000;

    /// <summary>How many characters at the end of a GlobalId give way to the number of its house.</summary>
    private const int HouseDigits = 6;

    private static readonly string House = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "house.ifc"));

    public static StepSchema Schema =>
#if IFC_SCHEMA_IFC4
        Ifc4.Ifc4Schema.Instance;
#else
        Core.CoreSchema.Instance;
#endif

    /// <summary>The house many times over, under one project.</summary>
    public static byte[] Street(int houses)
    {
        List<string> records = [.. Record().Matches(House).Select(match => match.Value)];
        string project = records.Single(record => record.Contains("=IFCPROJECT(", StringComparison.Ordinal));
        string projectId = project[..project.IndexOf('=', StringComparison.Ordinal)];
        records.Remove(project);

        List<string> copies = [];
        for (int house = 1; house < houses; house++)
        {
            copies.AddRange(records.Select(record => CopyOf(record, house, projectId)));
        }

        return WithHouse(copies);
    }

    /// <summary>The house, and one thing of a size that makes careless code quadratic.</summary>
    public static byte[] Awkward(AwkwardShape shape, int size) => WithHouse(AwkwardRecords.Of(shape, size));

    private static string CopyOf(string record, int house, string projectId) =>
        IdOrGlobalId().Replace(record, token => token.Value == projectId ? projectId : Renumber(token.Value, house));

    private static string Renumber(string token, int house)
    {
        if (token.StartsWith('#'))
        {
            int id = int.Parse(token[1..], CultureInfo.InvariantCulture);
            return string.Create(CultureInfo.InvariantCulture, $"#{id + (house * IdsPerHouse)}");
        }

        string kept = token.TrimEnd('\'')[..^HouseDigits];
        return $"{kept}{house.ToString($"D{HouseDigits}", CultureInfo.InvariantCulture)}'";
    }

    private static byte[] WithHouse(IEnumerable<string> records)
    {
        int endOfData = House.LastIndexOf("ENDSEC;", StringComparison.Ordinal);
        return Encoding.ASCII.GetBytes(House.Insert(endOfData, $"{string.Join('\n', records)}\n"));
    }

    [GeneratedRegex(@"^#\d+=.*;", RegexOptions.Multiline)]
    private static partial Regex Record();

    /// <summary>An id, or a GlobalId with the parenthesis before it.</summary>
    [GeneratedRegex(@"#\d+|\('[0-3][\w$]{21}'")]
    private static partial Regex IdOrGlobalId();
}
