using System.Text.Json;
using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Export;

/// <summary>
/// The nodes of a glTF file: a root that turns Z up into Y up, the spatial tree, products and their parts.
/// </summary>
/// <param name="meshes">Takes the meshes of the shapes.</param>
/// <param name="checkSize">Told how long the JSON is sure to be, as that grows. It throws to stop the export.</param>
internal sealed class GlbScene(GlbMeshes meshes, Action<long> checkSize)
{
    private const int MaxTreeDepth = 64;

    /// <summary>The least that the node of a part takes in JSON besides its name, most of it for the matrix.</summary>
    private const int MinBytesPerPart = 64;

    /// <summary>Offsets are written to a tenth of a micrometre.</summary>
    private const int OffsetDecimals = 7;

    /// <summary>
    /// Large offsets are multiples of this many metres, which a float holds exactly. What is left is small enough for a
    /// float to hold within 0.02 mm, and a model near the origin has no such offset.
    /// </summary>
    private const double StepInMetres = 512;

    private readonly List<Node> _nodes = [new("Model")];
    private readonly Dictionary<StepEntity, Node> _byInstance = [];
    private Vector3d? _origin;
    private long _minJsonBytes;

    private Node Root => _nodes[0];

    public void Add(Shape shape)
    {
        Node product = NodeOf(shape.Instance, MaxTreeDepth);
        bool isVoid = shape.Instance is IfcFeatureElementSubtraction || shape.IsSpace;
        string partName = Labels.Shortened(product.Name);
        foreach (ShapePart part in shape.Parts)
        {
            Place(product, partName, meshes.Add(part, isVoid));
        }

        foreach (ShapeCurve curve in shape.Curves)
        {
            Place(product, Labels.Shortened(curve.Role ?? partName), meshes.Add(curve));
        }
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        var toYUp = new Transform3d(Vector3d.UnitX, -Vector3d.UnitZ, Vector3d.UnitY, Origin: default);
        Root.Transform = toYUp * Transform3d.Translation(_origin ?? default);
        json.WriteNumber("scene", 0);
        json.WriteObjects("scenes", [0], root => json.WriteNumbers("nodes", [root]));
        json.WriteObjects("nodes", _nodes, node =>
        {
            Write(json, node);
            checkSize(json.BytesCommitted + json.BytesPending);
        });
    }

    private static void Write(Utf8JsonWriter json, Node node)
    {
        json.WriteString("name", node.Name);
        if (node.Children is not null)
        {
            json.WriteNumbers("children", [.. node.Children]);
        }

        if (node.Mesh is { } mesh)
        {
            json.WriteNumber("mesh", mesh);
        }

        if (node.Transform is { } transform)
        {
            WriteMatrix(json, transform);
        }

        if (node.Instance is { } instance)
        {
            json.WriteStartObject("extras");
            json.WriteNumber("id", instance.InstanceId);
            json.WriteString("type", instance.EntityName);
            json.WriteString("globalId", Labels.GlobalIdOf(instance));
            json.WriteEndObject();
        }
    }

    /// <summary>Writes a 4 by 4 matrix, column by column.</summary>
    private static void WriteMatrix(Utf8JsonWriter json, in Transform3d transform)
    {
        var origin = new Vector3d(
            Math.Round(transform.Origin.X, OffsetDecimals),
            Math.Round(transform.Origin.Y, OffsetDecimals),
            Math.Round(transform.Origin.Z, OffsetDecimals)
        );
        json.WriteStartArray("matrix");
        WriteColumn(json, transform.AxisX, lastRow: 0);
        WriteColumn(json, transform.AxisY, lastRow: 0);
        WriteColumn(json, transform.AxisZ, lastRow: 0);
        WriteColumn(json, origin, lastRow: 1);
        json.WriteEndArray();
    }

    private static void WriteColumn(Utf8JsonWriter json, Vector3d column, double lastRow) =>
        json.WriteNumberValues([column.X, column.Y, column.Z, lastRow]);

    private static Vector3d NearestStep(Vector3d offset) =>
        new(NearestStep(offset.X), NearestStep(offset.Y), NearestStep(offset.Z));

    private static double NearestStep(double offset) => Math.Round(offset / StepInMetres) * StepInMetres;

    private static StepEntity? ParentOf(StepEntity instance)
    {
        try
        {
            return instance is IfcObjectDefinition { Decomposes: [var aggregation, ..] }
                ? aggregation.RelatingObject
                : instance.GetContainer();
        }
        catch (StepAttributeException)
        {
            // A relationship without its other end places nothing, so the product hangs from the root like any that has
            // no place.
            return null;
        }
    }

    private Node NodeOf(StepEntity instance, int levelsLeft)
    {
        if (_byInstance.TryGetValue(instance, out Node? node))
        {
            return node;
        }

        StepEntity? parent = levelsLeft > 0 ? ParentOf(instance) : null;
        Node above = parent is null ? Root : NodeOf(parent, levelsLeft - 1);

        // In a cycle, making the parent's node has made this one.
        if (!_byInstance.TryGetValue(instance, out node))
        {
            node = Attach(above, new Node(Labels.NameOf(instance)) { Instance = instance });
            _byInstance.Add(instance, node);
        }

        return node;
    }

    private void Place(Node parent, string name, PlacedMesh placed)
    {
        _minJsonBytes += MinBytesPerPart + name.Length;
        checkSize(_minJsonBytes);

        _origin ??= NearestStep(placed.Transform.Origin);
        Vector3d offset = placed.Transform.Origin - _origin.Value;
        Vector3d far = NearestStep(offset);
        if (far != default)
        {
            parent = Attach(parent, new Node(name) { Transform = Transform3d.Translation(far) });
        }

        Transform3d near = placed.Transform with { Origin = offset - far };
        Attach(parent, new Node(name) { Mesh = placed.Number, Transform = near });
    }

    private Node Attach(Node parent, Node child)
    {
        parent.Children ??= [];
        parent.Children.Add(_nodes.Count);
        _nodes.Add(child);
        return child;
    }

    private sealed record Node(string Name)
    {
        public StepEntity? Instance { get; init; }

        public int? Mesh { get; init; }

        public Transform3d? Transform { get; set; }

        public List<int>? Children { get; set; }
    }
}
