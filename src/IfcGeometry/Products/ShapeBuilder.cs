using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>Builds one shape: finds its items, reads them, cuts its openings and places the result in metres.</summary>
internal sealed class ShapeBuilder(ModelGeometry geometry, CancellationToken cancellation)
{
    /// <summary>The most triangles in one product, counting every use of a mapped item.</summary>
    public const int MostTriangles = 50_000_000;

    /// <summary>The most triangles in the openings of one product.</summary>
    public const int MostCutterTriangles = 2_000_000;

    private readonly ShapeContext _context = geometry.NewContext(cancellation);
    private long _cutterTriangles;

    /// <param name="instance">A product, a representation or an item.</param>
    public Shape Build(StepEntity instance)
    {
        cancellation.ThrowIfCancellationRequested();
        Transform3d placement = Transform3d.Identity;
        ShapePart[] parts = [];
        ShapeCurve[] curves = [];
        try
        {
            var product = instance as IfcProduct;
            bool readsColours = geometry.Options.IncludeColours;
            List<PlacedItem> items = product is null
                ? ItemsOf([instance], readsColours)
                : ItemsOf(RepresentationChoice.BodyOf(product), readsColours);
            if (product is not null && (items.Count > 0 || geometry.Options.IncludeCurves))
            {
                placement = geometry.PlacementOf(product, _context);
            }

            parts = items.Count > 0 ? PartsOf(items, product, placement) : [];
            curves = geometry.Options.IncludeCurves ? new CurveCollector(_context, placement).Collect(instance) : [];
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            _context.Report(instance, exception);
        }

        return new Shape(instance, InMetres(placement), parts, curves, _context.TakeProblems(0, instance));
    }

    private Transform3d InMetres(in Transform3d transform) =>
        transform with
        {
            Origin = transform.Origin * _context.Metres,
        };

    private List<PlacedItem> ItemsOf<T>(List<T> sources, bool readsColours)
        where T : StepEntity
    {
        var walker = new ItemWalker(_context, ItemKind.Meshed, readsColours);
        for (int i = 0; i < sources.Count; i++)
        {
            walker.Add(sources[i]);
        }

        return walker.Found;
    }

    private ShapePart[] PartsOf(List<PlacedItem> items, IfcProduct? product, in Transform3d placement)
    {
        List<Cutter> cutters =
            product is IfcElement host && geometry.Options.SubtractOpenings ? CuttersOf(host, placement) : [];
        Colour? material =
            product is not null && geometry.Options.IncludeColours && items.Exists(item => item.Colour is null)
                ? MaterialColourOf(product)
                : null;
        var parts = new List<ShapePart>(items.Count);
        long triangles = 0;
        bool isCutAway = false;
        foreach (PlacedItem placed in items)
        {
            try
            {
                MeshedItem whole = Read(placed);
                MeshedItem cut =
                    cutters.Count == 0
                        ? whole
                        : whole.With(
                            Subtraction.Apply(
                                whole.Solid,
                                placed.Item,
                                CuttersIn(placed.Transform, whole.Solid, cutters),
                                _context
                            )
                        );
                if (cut.Solid.IsEmpty)
                {
                    isCutAway |= !whole.Solid.IsEmpty;
                    continue;
                }

                if ((triangles += cut.Mesh.TriangleCount) > MostTriangles)
                {
                    _context.Report(
                        product ?? (StepEntity)placed.Item,
                        FormattableString.Invariant(
                            $"It has more than {MostTriangles:N0} triangles. The rest are left out."
                        )
                    );
                    break;
                }

                var part = new ShapePart(
                    placed.Item,
                    cut.Mesh,
                    InMetres(placement * placed.Transform),
                    placed.Colour ?? material
                );
                cut.Mesh.CheckReachAfter(part.Transform);
                parts.Add(part);
            }
            catch (Exception exception) when (ProblemLog.IsLocal(exception))
            {
                _context.Report(placed.Item, exception);
            }
        }

        if (isCutAway && parts.Count == 0)
        {
            _context.Report(product!, "Its openings leave nothing of it.");
        }

        return [.. parts];
    }

    private static List<Cutter> CuttersIn(in Transform3d frame, Solid host, List<Cutter> cutters)
    {
        if (frame == Transform3d.Identity)
        {
            return cutters;
        }

        Transform3d inverse = frame.Inverse();
        Bounds3d box = host.BoundsAfter(frame);
        return
        [
            .. cutters
                .Where(cutter => cutter.Solid.Bounds.Overlaps(box))
                .Select(cutter => new Cutter(cutter.Source, cutter.Solid.Transformed(inverse))),
        ];
    }

    /// <summary>The openings of an element and of the wholes that it is a part of, in the element's frame.</summary>
    private List<Cutter> CuttersOf(IfcElement element, in Transform3d placement)
    {
        List<Cutter> cutters = [];
        try
        {
            IfcElement? host = element;
            for (int depth = 0; host is not null && depth < ShapeContext.DeepestNesting; depth++)
            {
                IReadOnlyList<IfcRelVoidsElement> voidings = host.HasOpenings;
                for (int i = 0; i < voidings.Count; i++)
                {
                    AddCutters(voidings[i], placement, cutters);
                }

                host = host.Decomposes is [{ RelatingObject: IfcElement whole }, ..] && whole != element ? whole : null;
            }
        }
        catch (StepAttributeException exception)
        {
            _context.Report(element, exception, "Openings of its whole are not cut.");
        }

        return cutters;
    }

    private void AddCutters(IfcRelVoidsElement voiding, in Transform3d hostPlacement, List<Cutter> cutters)
    {
        try
        {
            IfcFeatureElementSubtraction opening = voiding.RelatedOpeningElement;
            Transform3d inHost = hostPlacement.Inverse() * geometry.PlacementOf(opening, _context);
            int known = cutters.Count;
            foreach (PlacedItem placed in ItemsOf(RepresentationChoice.CutterOf(opening), readsColours: false))
            {
                if (Read(placed) is { Solid.IsEmpty: false } item)
                {
                    if ((_cutterTriangles += item.Weight) > MostCutterTriangles)
                    {
                        cutters.RemoveRange(known, cutters.Count - known);
                        throw new GeometryException(
                            FormattableString.Invariant(
                                $"With it the openings of one element have more than {MostCutterTriangles:N0} triangles."
                            ),
                            opening
                        );
                    }

                    Solid moved = item.Solid.Transformed(inHost * placed.Transform);
                    cutters.Add(new Cutter(opening, item.Palette is null ? moved : moved.WithoutTags()));
                }
            }
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            _context.Report(voiding, exception, "The opening is not cut.");
        }
    }

    private Colour? MaterialColourOf(IfcProduct product)
    {
        try
        {
            return StyleReader.MaterialColourOf(product);
        }
        catch (StepAttributeException exception)
        {
            _context.Report(product, exception, "The material's colour is left out.");
            return null;
        }
    }

    private MeshedItem Read(in PlacedItem placed)
    {
        MeshedItem item = placed.IsShared ? geometry.SharedItems.GetOrRead(placed.Item, Read) : Read(placed.Item);
        foreach (ShapeProblem problem in item.Problems)
        {
            _context.Report(problem.Instance, problem.Cause);
        }

        return item;
    }

    private MeshedItem Read(IfcRepresentationItem item)
    {
        int known = _context.Problems.Count;
        FacePalette? palette = geometry.Options.IncludeColours ? new FacePalette() : null;
        Solid solid;
        try
        {
            solid = ItemReader.Read(item, _context, palette);
            if (solid.IsEmpty && _context.Problems.Count == known)
            {
                _context.Report(
                    item,
                    item is IfcBooleanResult or IfcCsgSolid
                        ? "Its operations leave nothing."
                        : "It has no face with an area."
                );
            }
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            _context.Report(item, exception);
            solid = new Solid(new TriangleMesh());
        }

        return new MeshedItem(
            solid,
            _context.Metres,
            palette is { IsEmpty: false } ? palette : null,
            _context.TakeProblems(known, item)
        );
    }
}
