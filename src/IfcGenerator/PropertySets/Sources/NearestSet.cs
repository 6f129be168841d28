using ExpressParser;

namespace IfcGenerator.PropertySets.Sources;

/// <summary>Finds the set that a wrong name or pattern probably means.</summary>
internal static class NearestSet
{
    public static string To(string wrong, IEnumerable<string> names)
    {
        string wanted = wrong.Trim('*').ToUpperInvariant();
        return names.Order(StringComparer.Ordinal).MinBy(name => Distance(wanted, name.ToUpperInvariant())) ?? "";
    }

    /// <summary>People leave out the end, as in Qto_Wall, so the distance to a name's start counts first.</summary>
    private static (int ToStart, int ToWhole) Distance(string wanted, string name)
    {
        int toWhole = NearName.Distance(wanted, name);
        int toStart = NearName.Distance(wanted, name[..Math.Min(wanted.Length, name.Length)]);
        return (Math.Min(toStart, toWhole), toWhole);
    }
}
