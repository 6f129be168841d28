using IfcCodegen.Core;
using IfcCodegen.Geometry.Surfaces.Meshing;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Revit takes a face's first loop for its outer one. Where that is a hole, it writes the loops as several faces on one
/// surface, of which only the first has an outer bound. Meshed apart, they would cover the holes twice.
/// </summary>
internal static class SplitFaces
{
    public static List<(IfcFace Face, FaceOutline Outline)> Rejoin(
        IEnumerable<(IfcFace Face, FaceOutline Outline)> faces,
        ShapeContext context
    )
    {
        var rejoined = new List<(IfcFace Face, FaceOutline Outline)>();
        foreach (var group in faces.GroupBy(face => SurfaceOrSelf(face.Face)))
        {
            FaceOutline[] parts = [.. group.Select(face => face.Outline)];
            if (MayBeSplit(parts[0], context) && AreOneFace(parts))
            {
                IfcFace first = group.First().Face;
                context.NoteGuess(
                    first,
                    FormattableString.Invariant(
                        $"The {parts.Length} faces on its surface have one outer bound, and are read as one face."
                    )
                );
                rejoined.Add((first, Joined(parts)));
            }
            else
            {
                rejoined.AddRange(group);
            }
        }

        return rejoined;
    }

    /// <summary>
    /// On a plane, joining does no harm to faces that are really apart. On a closed surface it can, since a band round
    /// a cylinder has no outer bound, so there it is done for Revit alone.
    /// </summary>
    private static bool MayBeSplit(FaceOutline face, ShapeContext context) =>
        context.MayGuess && (face.IsFlat || context.Exporter.IsRevit);

    private static StepEntity SurfaceOrSelf(IfcFace face) =>
        face is IfcFaceSurface onSurface ? onSurface.FaceSurface : face;

    /// <summary>
    /// The loops' directions were set by the same mistake, so only the surface knows which way the face looks.
    /// </summary>
    private static FaceOutline Joined(FaceOutline[] parts) =>
        parts[0] with
        {
            Loops = [.. parts.SelectMany(part => part.Loops)],
            Bounding = FaceBounding.OuterLoop,
            IgnoresLoopDirections = true,
        };

    private static bool AreOneFace(FaceOutline[] parts)
    {
        if (parts.Length < 2)
        {
            return false;
        }

        bool hasOneOuterLoop = parts.Count(part => part.Bounding == FaceBounding.OuterLoop) == 1;
        bool areAlike = parts.All(part => part.Tag == parts[0].Tag && part.SameSense == parts[0].SameSense);
        return hasOneOuterLoop && areAlike && !ShareAnEdge(parts);
    }

    /// <summary>Faces that share an edge are true neighbours.</summary>
    private static bool ShareAnEdge(FaceOutline[] parts)
    {
        var earlier = new HashSet<(int Low, int High)>();
        foreach (FaceOutline part in parts)
        {
            (int Low, int High)[] steps = [.. part.Loops.SelectMany(UndirectedSteps)];
            if (earlier.Overlaps(steps))
            {
                return true;
            }

            earlier.UnionWith(steps);
        }

        return false;
    }

    private static IEnumerable<(int Low, int High)> UndirectedSteps(int[] loop)
    {
        for (int i = 0; i < loop.Length; i++)
        {
            int from = loop[i];
            int to = loop[(i + 1) % loop.Length];
            yield return (Math.Min(from, to), Math.Max(from, to));
        }
    }
}
