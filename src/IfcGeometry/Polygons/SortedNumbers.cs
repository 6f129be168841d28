using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>Coordinates in rising order.</summary>
internal static class SortedNumbers
{
    /// <summary>Sorts the values in place, and gives those that lie more than a gap above the last one kept.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static double[] Thinned(double[] values, double gap)
    {
        Array.Sort(values);
        int count = 0;
        foreach (double value in values)
        {
            if (count == 0 || value - values[count - 1] > gap)
            {
                values[count] = value;
                count++;
            }
        }

        return values.AsSpan(0, count).ToArray();
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static int CountBelow(double[] sorted, double value)
    {
        int low = 0;
        int high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (sorted[middle] < value)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
