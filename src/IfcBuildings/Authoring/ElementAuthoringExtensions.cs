using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// Adds elements and spaces to a storey, or to another place such as a site, in a model of any release. Lengths are in
/// metres, and points in the coordinates of that place. Each call returns what it made as a <c>T</c>, a class of the
/// model's release or of the core. Bad input throws an <see cref="ArgumentException"/> and changes nothing.
/// </summary>
public static class ElementAuthoringExtensions
{
    /// <summary>A beam that leans from the vertical by a smaller sine is vertical.</summary>
    private const double MinLean = 1e-9;

    /// <summary>Adds an IfcWall that stands to the left of the line from its start to its end.</summary>
    public static T AddWall<T>(
        this StepEntity storey,
        string name,
        (double X, double Y) start,
        (double X, double Y) end,
        double height,
        double thickness
    )
        where T : class
    {
        using var edit = AuthoringEdit.On(storey);
        return edit.Finish<T>(Wall(edit, storey, nameof(IfcWall), name, start, end, height, thickness));
    }

    /// <summary>
    /// Adds an IfcWall of a type with layers, which stack to the left from the line, the first at it.
    /// </summary>
    public static T AddWall<T>(
        this StepEntity storey,
        string name,
        (double X, double Y) start,
        (double X, double Y) end,
        double height,
        StepEntity type
    )
        where T : class
    {
        var layers = TypeLayers.Of(type);
        using var edit = AuthoringEdit.On(storey);

        // IFC2X3 keeps layer usages for this subtype, which later releases deprecate.
        string entityName = edit.IsIfc2x3 ? nameof(IfcWallStandardCase) : nameof(IfcWall);
        IfcWall wall = Wall(edit, storey, entityName, name, start, end, height, layers.Thickness);
        layers.AssignTo(wall, IfcLayerSetDirectionEnum.AXIS2, IfcDirectionSenseEnum.POSITIVE);
        return edit.Finish<T>(wall);
    }

    /// <summary>Adds an IfcSlab whose upper face lies at the height <paramref name="top"/>.</summary>
    public static T AddSlab<T>(this StepEntity storey, string name, Outline outline, double top, double thickness)
        where T : class
    {
        using var edit = AuthoringEdit.On(storey);
        return edit.Finish<T>(Slab(edit, storey, name, outline, top, thickness));
    }

    /// <summary>Adds an IfcSlab of a type with layers, which stack downwards from <paramref name="top"/>.</summary>
    public static T AddSlab<T>(this StepEntity storey, string name, Outline outline, double top, StepEntity type)
        where T : class
    {
        var layers = TypeLayers.Of(type);
        using var edit = AuthoringEdit.On(storey);
        IfcElement slab = Slab(edit, storey, name, outline, top, layers.Thickness);
        layers.AssignTo(slab, IfcLayerSetDirectionEnum.AXIS3, IfcDirectionSenseEnum.NEGATIVE);
        return edit.Finish<T>(slab);
    }

    /// <summary>Adds an IfcSpace that stands on the storey.</summary>
    public static T AddSpace<T>(this StepEntity storey, string name, Outline outline, double height)
        where T : class
    {
        Require.Size(height);
        using var edit = AuthoringEdit.On(storey);
        return edit.Finish<T>(Prism<IfcSpace>(edit, storey, nameof(IfcSpace), name, outline, level: 0, height));
    }

    /// <summary>Adds an upright IfcColumn. Its section is turned anticlockwise by a rotation in radians.</summary>
    public static T AddColumn<T>(
        this StepEntity storey,
        string name,
        (double X, double Y) position,
        double height,
        CrossSection section,
        double rotation = 0
    )
        where T : class
    {
        Require.Size(height);
        Require.Number(rotation);
        var across = new Triple(Math.Cos(rotation), Math.Sin(rotation), 0);
        var frame = new Frame(Require.Point(position), across, Triple.UnitZ);
        return Member<T>(storey, nameof(IfcColumn), name, frame, height, section);
    }

    /// <summary>
    /// Adds an IfcBeam between two points of its axis. The section's Y points up, and its X to the left as seen from
    /// the start. A vertical beam has its section's X along the storey's.
    /// </summary>
    public static T AddBeam<T>(
        this StepEntity storey,
        string name,
        (double X, double Y, double Z) start,
        (double X, double Y, double Z) end,
        CrossSection section
    )
        where T : class
    {
        Triple origin = Require.Point(start);
        Triple span = Require.Span(name, origin, Require.Point(end));
        Triple left = Triple.UnitZ.Cross(span.Normalized);
        Triple across = left.Length < MinLean ? Triple.UnitX : left.Normalized;
        var frame = new Frame(origin, across, span.Normalized);
        return Member<T>(storey, nameof(IfcBeam), name, frame, span.Length, section);
    }

    /// <summary>Adds an element of the entity that <typeparamref name="T"/> is, with a mesh as its body.</summary>
    /// <param name="storey">The storey or other place.</param>
    /// <param name="name">The element's name.</param>
    /// <param name="points">The points of the mesh.</param>
    /// <param name="triangles">Indices of points, from 0, anticlockwise as seen from outside.</param>
    public static T AddElement<T>(
        this StepEntity storey,
        string name,
        IReadOnlyList<(double X, double Y, double Z)> points,
        IReadOnlyList<(int A, int B, int C)> triangles
    )
        where T : StepEntity
    {
        using var edit = AuthoringEdit.On(storey);
        var mesh = new IndexedMesh(points, triangles, edit.Shapes.Tolerance);
        Frame frame = Frame.Identity with { Origin = mesh.Points[0] };
        var element = edit.AddTo<IfcElement>(storey, typeof(T).Name, name, frame);
        MeshWriter.SetBody(edit, element, mesh);
        return edit.Finish<T>(element);
    }

    private static IfcWall Wall(
        AuthoringEdit edit,
        StepEntity storey,
        string entityName,
        string name,
        (double X, double Y) start,
        (double X, double Y) end,
        double height,
        double thickness
    )
    {
        Require.Size(height);
        Require.Size(thickness);
        Triple origin = Require.Point(start);
        Triple span = Require.Span(name, origin, Require.Point(end));
        var wall = edit.AddTo<IfcWall>(storey, entityName, name, new Frame(origin, span.Normalized, Triple.UnitZ));
        edit.SetBody(wall, edit.Shapes.Box(span.Length, thickness, height));
        wall.Representation!.Representations.Add(
            new IfcShapeRepresentation
            {
                ContextOfItems = edit.Contexts.Axis(),
                RepresentationIdentifier = ProjectContexts.AxisIdentifier,
                RepresentationType = "Curve2D",
                Items = [edit.Shapes.LineAlongX(span.Length)],
            }
        );
        return wall;
    }

    private static IfcElement Slab(
        AuthoringEdit edit,
        StepEntity storey,
        string name,
        Outline outline,
        double top,
        double thickness
    )
    {
        Require.Number(top);
        Require.Size(thickness);
        return Prism<IfcElement>(edit, storey, nameof(IfcSlab), name, outline, top, -thickness);
    }

    /// <summary>Placed at its first corner, so that map-sized coordinates stay out of its shape.</summary>
    private static T Prism<T>(
        AuthoringEdit edit,
        StepEntity storey,
        string entityName,
        string name,
        Outline outline,
        double level,
        double rise
    )
        where T : IfcProduct
    {
        ArgumentNullException.ThrowIfNull(outline);
        Triple corner = outline.Boundary[0];
        Frame frame = Frame.Identity with { Origin = corner with { Z = level } };
        T product = edit.AddTo<T>(storey, entityName, name, frame);
        edit.SetBody(product, edit.Shapes.Extrusion(edit.Shapes.Polygon(outline, corner), rise));
        return product;
    }

    private static T Member<T>(
        StepEntity storey,
        string entityName,
        string name,
        Frame frame,
        double length,
        CrossSection section
    )
        where T : class
    {
        ArgumentNullException.ThrowIfNull(section);
        using var edit = AuthoringEdit.On(storey);
        var member = edit.AddTo<IfcElement>(storey, entityName, name, frame);
        edit.SetBody(member, edit.Shapes.Extrusion(section.Write(edit.Shapes), length));
        return edit.Finish<T>(member);
    }
}
