using IfcCodegen.Core;
using IfcCodegen.Geometry.Surfaces.Meshing;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Revit takes a face's first loop for its outer one. Where that is a hole, it writes the loops as several faces on one
/// surface, of which only the first has an outer bound. Meshed apart, they would cover the holes twice.
/// </summary>
internal static class SplitFaces
{
    public static IEnumerable<(IfcFace Face, FaceOutline Outline)> Rejoin(
        IEnumerable<(IfcFace Face, FaceOutline Outline)> faces
    ) =>
        faces
            .GroupBy(StepEntity (face) => face.Face is IfcFaceSurface onSurface ? onSurface.FaceSurface : face.Face)
            .SelectMany(group =>
                AreOneFace([.. group.Select(face => face.Outline)]) ? [Joined([.. group])] : group.AsEnumerable()
            );

    /// <summary>The loops' directions were set by the same mistake, so only the surface knows which way the face looks.</summary>
    private static (IfcFace Face, FaceOutline Outline) Joined((IfcFace Face, FaceOutline Outline)[] parts) =>
        (
            parts[0].Face,
            parts[0].Outline with
            {
                Loops = [.. parts.SelectMany(part => part.Outline.Loops)],
                Bounding = FaceBounding.OuterLoop,
                IgnoresLoopDirections = true,
            }
        );

    /// <summary>Faces that share an edge are true neighbours.</summary>
    private static bool AreOneFace(FaceOutline[] parts)
    {
        if (
            parts.Length < 2
            || parts.Count(part => part.Bounding == FaceBounding.OuterLoop) != 1
            || parts.Any(part => part.Tag != parts[0].Tag || part.SameSense != parts[0].SameSense)
        )
        {
            return false;
        }

        var seen = new HashSet<(int, int)>();
        return parts.All(part =>
            part.Loops.SelectMany(loop =>
                    loop.Zip(loop.Skip(1).Append(loop[0]), (from, to) => (Math.Min(from, to), Math.Max(from, to)))
                )
                .Distinct()
                .All(seen.Add)
        );
    }
}
