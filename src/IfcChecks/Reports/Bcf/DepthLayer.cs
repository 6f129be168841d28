using IfcCodegen.Checks.Reports.Scenes;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Reports.Bcf;

/// <summary>A z-buffer: for each pixel the nearest surface drawn, with its brightness and its element.</summary>
internal sealed class DepthLayer(Camera camera, int width, int height)
{
    private const double NearPlaneInMetres = 0.05;
    private const double AmbientLight = 0.55;

    private static readonly Vector3d Light = new Vector3d(0.35, 0.75, -0.55).Normalized();

    /// <summary>Row by row from the top. A pixel that nothing covers is all zero.</summary>
    public Pixel[] Pixels { get; } = new Pixel[width * height];

    public void Draw(IEnumerable<SceneElement> elements)
    {
        int number = 0;
        foreach (SceneElement element in elements)
        {
            number++;
            GridMesh mesh = element.Mesh;
            Vector3d[] points = Array.ConvertAll(mesh.Vertices, vertex => camera.ToView(mesh.PositionOf(vertex)));
            int[] indices = mesh.Indices;
            for (int i = 0; i < indices.Length; i += 3)
            {
                DrawTriangle([points[indices[i]], points[indices[i + 1]], points[indices[i + 2]]], number);
            }
        }
    }

    /// <summary>Twice the signed area of a triangle on the screen.</summary>
    private static double Area(Vector3d a, Vector3d b, double x, double y) =>
        ((b.X - a.X) * (y - a.Y)) - ((b.Y - a.Y) * (x - a.X));

    /// <summary>The first and last pixel whose centres lie between three coordinates, and within the picture.</summary>
    private static (int First, int Last) PixelRange(double a, double b, double c, int count)
    {
        double first = Math.Ceiling(Math.Min(a, Math.Min(b, c)));
        double last = Math.Floor(Math.Max(a, Math.Max(b, c)));
        return ((int)Math.Clamp(first, 0, count), (int)Math.Clamp(last, -1, count - 1));
    }

    /// <summary>Clips at the near plane (Sutherland-Hodgman), which leaves at most four corners.</summary>
    private void DrawTriangle(ReadOnlySpan<Vector3d> corners, int element)
    {
        Span<Vector3d> visible = stackalloc Vector3d[4];
        int count = 0;
        for (int i = 0; i < corners.Length; i++)
        {
            Vector3d from = corners[i];
            Vector3d to = corners[(i + 1) % corners.Length];
            bool startsAhead = from.Z >= NearPlaneInMetres;
            bool endsAhead = to.Z >= NearPlaneInMetres;
            if (startsAhead)
            {
                visible[count] = Project(from);
                count++;
            }

            if (startsAhead != endsAhead)
            {
                double share = (NearPlaneInMetres - from.Z) / (to.Z - from.Z);
                visible[count] = Project(from + ((to - from) * share));
                count++;
            }
        }

        Vector3d normal = Vector3d.Cross(corners[1] - corners[0], corners[2] - corners[0]);
        if (normal.Length == 0)
        {
            return;
        }

        double facing = Math.Abs(Vector3d.Dot(normal, Light)) / normal.Length;
        float brightness = (float)(AmbientLight + ((1 - AmbientLight) * facing));
        for (int i = 2; i < count; i++)
        {
            Fill(visible[0], visible[i - 1], visible[i], brightness, element);
        }
    }

    /// <summary>Gives X and Y in pixels, and as Z the inverse of the depth, which is linear on the screen.</summary>
    private Vector3d Project(Vector3d point)
    {
        double scale = Camera.FocalLength * height / point.Z;
        return new Vector3d((width / 2.0) + (point.X * scale), (height / 2.0) - (point.Y * scale), 1 / point.Z);
    }

    private void Fill(Vector3d a, Vector3d b, Vector3d c, float brightness, int element)
    {
        double area = Area(a, b, c.X, c.Y);
        if (area == 0)
        {
            return;
        }

        (int left, int right) = PixelRange(a.X, b.X, c.X, width);
        (int top, int bottom) = PixelRange(a.Y, b.Y, c.Y, height);
        for (int y = top; y <= bottom; y++)
        {
            for (int x = left; x <= right; x++)
            {
                double weightA = Area(b, c, x, y) / area;
                double weightB = Area(c, a, x, y) / area;
                double weightC = Area(a, b, x, y) / area;
                if (weightA < 0 || weightB < 0 || weightC < 0)
                {
                    continue;
                }

                float nearness = (float)((weightA * a.Z) + (weightB * b.Z) + (weightC * c.Z));
                ref Pixel pixel = ref Pixels[(y * width) + x];
                if (nearness > pixel.Nearness)
                {
                    pixel = new Pixel(nearness, brightness, element);
                }
            }
        }
    }

    /// <summary>Nearness is the inverse of the depth. Elements count from 1.</summary>
    internal readonly record struct Pixel(float Nearness, float Brightness, int Element);
}
