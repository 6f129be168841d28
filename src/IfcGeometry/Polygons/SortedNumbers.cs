using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>Coordinates in rising order.</summary>
internal static class SortedNumbers
{
    /// <summary>The library's sort is compiled on first use, and runs unoptimised for most of a short job.</summary>
    private const int MaxSortedByInsertion = 48;

    /// <summary>Sorts the values in place, and gives those that lie more than a gap above the last one kept.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static double[] Thinned(double[] values, double gap)
    {
        Sort(values);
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

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static void Sort(double[] values)
    {
        if (values.Length > MaxSortedByInsertion)
        {
            Array.Sort(values);
            return;
        }

        for (int next = 1; next < values.Length; next++)
        {
            double value = values[next];
            int place = next;
            while (place > 0 && values[place - 1] > value)
            {
                values[place] = values[place - 1];
                place--;
            }

            values[place] = value;
        }
    }
}
