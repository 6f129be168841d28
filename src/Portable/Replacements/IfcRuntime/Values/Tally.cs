namespace IfcCodegen.Values;

internal static class Tally
{
    /// <summary>Adds to the count of a value, which starts at zero, and gives the new count.</summary>
    public static int Change(Dictionary<StepValue, int> counts, in StepValue value, int difference)
    {
        int count = counts.GetValueOrDefault(value) + difference;
        counts[value] = count;
        return count;
    }
}
