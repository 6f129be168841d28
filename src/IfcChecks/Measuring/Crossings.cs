using System.Runtime.InteropServices;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Measuring;

/// <summary>Finds where chords cross, touch or run back over each other.</summary>
/// <param name="precision">Chords that are nearer than this touch.</param>
/// <param name="parallelSine">The sine of the angle below which two chords are parallel.</param>
/// <param name="work">Is charged for each pair.</param>
internal readonly struct Crossings(double precision, double parallelSine, WorkMeter work)
{
    private const int MaxOnStack = 32;

    /// <summary>
    /// buildingSMART's self-intersection test. Chords that follow each other, as the last and the first do, may meet
    /// but not overlap, and no others may touch.
    /// </summary>
    /// <returns>A phrase that names the two chords at fault, or null.</returns>
    public string? InBoundary(List<Chord> chords) =>
        chords.Count <= MaxOnStack ? InShortBoundary(CollectionsMarshal.AsSpan(chords)) : InLongBoundary(chords);

    /// <summary>Finds two chords of different groups that meet other than end to end.</summary>
    /// <param name="chords">The chords of all groups.</param>
    /// <param name="groups">The group of each chord.</param>
    /// <param name="joints">The only points at which groups may meet end to end.</param>
    /// <returns>A phrase that names the two chords at fault, or null.</returns>
    public string? BetweenGroups(List<Chord> chords, List<int> groups, Func<Vector3d, bool> joints)
    {
        Crossings test = this;
        return Find(chords, (earlier, later) =>
            groups[earlier] != groups[later] && test.Clash(chords[earlier], chords[later], joints)
        );
    }

    private static string Describe(Chord earlier, Chord later) => $"the edge {earlier} meets the edge {later}";

    /// <summary>Nearly every loop of a model comes here, so it allocates nothing, not even a closure.</summary>
    private string? InShortBoundary(ReadOnlySpan<Chord> chords)
    {
        work.Charge(chords.Length * chords.Length / 2);
        Span<Bounds3d> boxes = stackalloc Bounds3d[chords.Length];
        for (int later = 0; later < chords.Length; later++)
        {
            boxes[later] = chords[later].Box;
            for (int earlier = 0; earlier < later; earlier++)
            {
                if (boxes[earlier].Overlaps(boxes[later], precision) && MeetInBoundary(chords, earlier, later))
                {
                    return Describe(chords[earlier], chords[later]);
                }
            }
        }

        return null;
    }

    private string? InLongBoundary(List<Chord> chords)
    {
        Crossings test = this;
        return Find(chords, (earlier, later) => test.MeetInBoundary(CollectionsMarshal.AsSpan(chords), earlier, later));
    }

    private bool MeetInBoundary(ReadOnlySpan<Chord> chords, int earlier, int later)
    {
        bool areNeighbours = later == earlier + 1 || (earlier == 0 && later == chords.Length - 1);
        return areNeighbours ? Overlap(chords[earlier], chords[later]) : Touch(chords[earlier], chords[later]);
    }

    private string? Find(List<Chord> chords, Func<int, int, bool> isFault)
    {
        int count = chords.Count;
        Span<Bounds3d> boxes = count <= MaxOnStack ? stackalloc Bounds3d[count] : new Bounds3d[count];
        for (int i = 0; i < count; i++)
        {
            boxes[i] = chords[i].Box;
        }

        if (BoxPairs.Find(boxes, precision, isFault, work) is not (int earlier, int later))
        {
            return null;
        }

        return Describe(chords[earlier], chords[later]);
    }

    private bool Clash(Chord first, Chord second, Func<Vector3d, bool> joints)
    {
        bool joinAtStart = second.HasEndNear(first.Start, precision) && joints(first.Start);
        bool joinAtEnd = second.HasEndNear(first.End, precision) && joints(first.End);
        return joinAtStart || joinAtEnd ? Overlap(first, second) : Touch(first, second);
    }

    private bool Touch(Chord first, Chord second) => first.DistanceTo(second) < precision;

    private bool Overlap(Chord earlier, Chord later)
    {
        double squaredLengths = earlier.Along.LengthSquared * later.Along.LengthSquared;
        double squaredCross = Vector3d.Cross(earlier.Along, later.Along).LengthSquared;
        if (squaredCross >= parallelSine * parallelSine * squaredLengths)
        {
            return false;
        }

        double length = later.Along.Length;
        double from = Vector3d.Dot(earlier.Start - later.Start, later.Along) / length;
        double to = Vector3d.Dot(earlier.End - later.Start, later.Along) / length;
        return Math.Max(from, to) > precision && Math.Min(from, to) < length - precision;
    }
}
