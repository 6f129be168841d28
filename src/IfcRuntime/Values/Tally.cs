using System.Runtime.InteropServices;

namespace IfcCodegen.Values;

internal static class Tally
{
    /// <summary>Adds to the count of a value, which starts at zero, and gives the new count.</summary>
    public static int Change(Dictionary<StepValue, int> counts, in StepValue value, int difference)
    {
        ref int count = ref CollectionsMarshal.GetValueRefOrAddDefault(counts, value, out _);
        count += difference;
        return count;
    }
}
