using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Reports.Scenes;

/// <summary>Meshes a model, and fits its shapes into a number of triangles.</summary>
internal static class SceneBuilder
{
    private static readonly MeshOptions Options = new()
    {
        IncludeColours = false,
        IncludeSpaces = true,
        IncludeOpenings = true,
    };

    public static Scene Build(
        StepModel model,
        HashSet<long> faulty,
        int maxTriangles,
        Func<StepEntity, ElementLabel> describe,
        CancellationToken cancellation
    )
    {
        bool IsFaulty(Shape shape) => faulty.Contains(shape.Instance.InstanceId);

        List<Shape> shapes;
        try
        {
            shapes = [.. model.GetShapes(Options, cancellation).Where(shape => !IsVoid(shape) || IsFaulty(shape))];
        }
        catch (Exception exception) when (exception is GeometryException or MeshLimitException)
        {
            // A model that is too broken to mesh is the one whose findings are needed most.
            return Scene.Empty with
            {
                Failure = $"The model could not be meshed, and is not shown. {exception.Message}",
            };
        }

        // The simplest shapes come first, so walls and slabs stay as they are, and furniture turns into boxes.
        IEnumerable<Shape> byPriority = shapes
            .Where(shape => shape.TriangleCount > 0)
            .OrderByDescending(IsFaulty)
            .ThenBy(shape => shape.TriangleCount);
        List<SceneElement> elements = [];
        int room = maxTriangles;
        int boxCount = 0;
        foreach (Shape shape in byPriority)
        {
            cancellation.ThrowIfCancellationRequested();
            GridMesh mesh;
            if (shape.TriangleCount <= Math.Max(room, GridMesh.BoxTriangles))
            {
                mesh = GridMesh.Of(shape);
                room -= shape.TriangleCount;
            }
            else
            {
                mesh = GridMesh.BoxAround(shape);
                boxCount++;
            }

            elements.Add(new SceneElement(shape.Instance.InstanceId, describe(shape.Instance), IsVoid(shape), mesh));
        }

        return new Scene(elements)
        {
            BoxCount = boxCount,
            BrokenCount = shapes.Count(shape => shape.Problems.Count > 0),
        };
    }

    private static bool IsVoid(Shape shape) => shape.IsSpace || shape.Instance.InCore() is IfcFeatureElementSubtraction;
}
