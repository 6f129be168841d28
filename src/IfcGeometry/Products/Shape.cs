using System.Runtime.CompilerServices;
using IfcCodegen.Geometry.Products;

namespace IfcCodegen.Geometry;

/// <summary>
/// The geometry of a product or of a single item. Measures are in metres and world coordinates, with Z up.
/// </summary>
public sealed class Shape
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    internal Shape(
        StepEntity instance,
        Transform3d placement,
        ShapePart[] parts,
        ShapeCurve[] curves,
        Remarks remarks,
        long maxOutputBytes
    )
    {
        Instance = instance;
        Placement = placement;
        Parts = parts;
        Curves = curves;
        Problems = remarks.Problems;
        Notes = remarks.Notes;
        MaxOutputBytes = maxOutputBytes;
        IsClosed = parts.Length > 0;
        foreach (ShapePart part in parts)
        {
            TriangleCount += part.Mesh.TriangleCount;
            IsClosed &= part.Mesh.IsClosed;
            Area += part.Mesh.AreaAfter(part.Transform);
            Bounds = Bounds.Including(part.Mesh.BoundsAfter(part.Transform));
            if (part.Mesh.Volume is { } volume)
            {
                Volume = (Volume ?? 0) + (volume * Math.Abs(part.Transform.Determinant));
            }
        }
    }

    /// <summary>The product or item, in the core view.</summary>
    public StepEntity Instance { get; }

    /// <summary>Whether the product is a space or a spatial zone: a volume of air, and not of material.</summary>
    public bool IsSpace => Mesher.IsSpace(Instance);

    /// <summary>From the product's frame to world coordinates. The parts' transforms include it.</summary>
    public Transform3d Placement { get; }

    /// <summary>A mesh for each item of the body, with the openings cut out.</summary>
    public IReadOnlyList<ShapePart> Parts { get; }

    /// <summary>The curves, if <see cref="MeshOptions.IncludeCurves"/> asks for them.</summary>
    public IReadOnlyList<ShapeCurve> Curves { get; }

    /// <summary>
    /// What was left out, left uncut or could not be repaired. The rest of the shape is there all the same.
    /// </summary>
    public IReadOnlyList<ShapeProblem> Problems { get; }

    /// <summary>The guesses and repairs that went into the shape, and why it is empty if no problem says so.</summary>
    public IReadOnlyList<ShapeNote> Notes { get; }

    /// <summary>The triangles of all parts.</summary>
    public int TriangleCount { get; }

    /// <summary>
    /// The sum of the parts' volumes, so an overlap counts twice. Null where no part encloses anything.
    /// </summary>
    public double? Volume { get; }

    /// <summary>The sum of the parts' surface areas.</summary>
    public double Area { get; }

    /// <summary>The box around the parts.</summary>
    public Bounds3d Bounds { get; } = Bounds3d.Empty;

    /// <summary>Whether there are parts, and every one is closed.</summary>
    public bool IsClosed { get; }

    /// <summary>The budget of an export that holds this shape.</summary>
    internal long MaxOutputBytes { get; }

    /// <summary>Whether there is anything to draw.</summary>
    internal bool HasGeometry => Parts.Count > 0 || Curves.Count > 0;

    /// <summary>As in <c>#12 IfcWall: 1 part, 12 triangles, 2.4 m³, 1 note</c>. A debugger shows it too.</summary>
    public override string ToString()
    {
        List<string> facts = [Summary.Count(Parts.Count, "part")];
        if (Parts.Count > 0)
        {
            facts.Add(Summary.OfTriangles(TriangleCount, Volume, Area));
        }

        (int Count, string Noun)[] others =
        [
            (Curves.Count, "curve"),
            (Problems.Count, "problem"),
            (Notes.Count, "note"),
        ];
        foreach ((int count, string noun) in others.Where(other => other.Count > 0))
        {
            facts.Add(Summary.Count(count, noun));
        }

        return $"{Instance}: {string.Join(", ", facts)}";
    }
}
