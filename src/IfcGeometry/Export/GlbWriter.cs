using System.Numerics;
using System.Text.Json.Nodes;
using IfcCodegen.Core;
using SharpGLTF.Schema2;
using SharpGLTF.Transforms;
using SharpGLTF.Validation;

namespace IfcCodegen.Geometry.Export;

/// <summary>Builds the scene of a glTF file: a root that turns Z up into Y up, the spatial tree, products and their parts.</summary>
internal sealed class GlbWriter
{
    private const int DeepestTree = 64;

    /// <summary>The root's offset is a multiple of this many metres, so that a float holds it exactly and a model near the origin has none.</summary>
    private const double OriginStep = 1024;

    /// <summary>The most, in metres, that rounding a node's translation to floats may move it.</summary>
    private const double LargestShift = 2e-5;

    private readonly ModelRoot _file = ModelRoot.CreateModel();
    private readonly Dictionary<StepEntity, Node> _nodes = [];
    private readonly GlbMeshes _meshes;
    private readonly Node _root;
    private Vector3d? _origin;

    private GlbWriter()
    {
        _file.Asset.Generator = "IfcCodegen";
        _meshes = new GlbMeshes(_file);
        _file.DefaultScene = _file.UseScene(0);
        _root = _file.DefaultScene.CreateNode("Model");
    }

    public static void Write(IEnumerable<Shape> shapes, Stream target)
    {
        var writer = new GlbWriter();
        foreach (Shape shape in shapes.Where(shape => shape.Parts.Count + shape.Curves.Count > 0))
        {
            writer.Add(shape);
        }

        // A matrix holds the quarter turn exactly, which a quaternion of floats does not.
        Vector3 origin = (writer._origin ?? default).ToFloats();
        writer._root.LocalMatrix = new Matrix4x4(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, origin.X, origin.Z, 0 - origin.Y, 1);
        writer._file.WriteGLB(target, new WriteSettings { Validation = ValidationMode.Skip });
    }

    private static StepEntity? ParentOf(StepEntity instance)
    {
        try
        {
            return instance is IfcObjectDefinition { Decomposes: [var aggregation, ..] } ? aggregation.RelatingObject : instance.GetContainer();
        }
        catch (StepAttributeException)
        {
            // A relationship without its other end places nothing, so the product hangs from the root like any that has no place.
            return null;
        }
    }

    private void Add(Shape shape)
    {
        Node product = NodeOf(shape.Instance, DeepestTree);
        bool isVoid = shape.Instance is IfcFeatureElementSubtraction || shape.IsSpace;
        foreach (ShapePart part in shape.Parts)
        {
            Place(product, product.Name, _meshes.Add(part, isVoid));
        }

        foreach (ShapeCurve curve in shape.Curves)
        {
            Place(product, curve.Role ?? product.Name, _meshes.Add(curve));
        }
    }

    private Node NodeOf(StepEntity instance, int levelsLeft)
    {
        if (_nodes.TryGetValue(instance, out Node? node))
        {
            return node;
        }

        Node above = levelsLeft > 0 && ParentOf(instance) is { } parent ? NodeOf(parent, levelsLeft - 1) : _root;

        // In a cycle, making the parent's node has made this one.
        if (!_nodes.TryGetValue(instance, out node))
        {
            _nodes.Add(instance, node = above.CreateNode(Labels.NameOf(instance)));
            var extras = new JsonObject { ["id"] = instance.InstanceId, ["type"] = instance.EntityName };
            if (Labels.GlobalIdOf(instance) is { } globalId)
            {
                extras["globalId"] = globalId;
            }

            node.Extras = extras;
        }

        return node;
    }

    private void Place(Node parent, string name, (SharpGLTF.Schema2.Mesh Mesh, Transform3d Transform) placed)
    {
        (Vector3d x, Vector3d y, Vector3d z, Vector3d position) = placed.Transform;
        _origin ??= new Vector3d(Math.Round(position.X / OriginStep), Math.Round(position.Y / OriginStep), Math.Round(position.Z / OriginStep)) * OriginStep;
        Vector3d offset = position - _origin.Value.ToFloats().ToDoubles();
        Vector3d lost = offset - offset.ToFloats().ToDoubles();
        if (lost.Length > LargestShift)
        {
            // Far from the root, one node takes what a float can hold and its child the rest.
            parent = parent.CreateNode(name);
            parent.LocalTransform = new AffineTransform(null, null, offset.ToFloats());
            offset = lost;
        }

        var scale = new Vector3d(placed.Transform.Determinant < 0 ? -x.Length : x.Length, y.Length, z.Length);
        var turn = new Matrix4x4 { M44 = 1 };
        for (int column = 0; column < 3; column++)
        {
            (turn[0, column], turn[1, column], turn[2, column]) = ((float)(x[column] / scale.X), (float)(y[column] / scale.Y), (float)(z[column] / scale.Z));
        }

        Node node = parent.CreateNode(name);
        node.LocalTransform = new AffineTransform(scale.ToFloats(), Quaternion.Normalize(Quaternion.CreateFromRotationMatrix(turn)), offset.ToFloats());
        node.Mesh = placed.Mesh;
    }
}
