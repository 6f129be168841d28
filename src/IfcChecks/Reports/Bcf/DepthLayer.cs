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

    /// <summary>The first and last pixel whose centres lie between two coordinates, and within the picture.</summary>
    private static (int First, int Last) PixelRange(double from, double to, int count)
    {
        double first = Math.Clamp(Math.Ceiling(from), 0, count);
        double last = Math.Clamp(Math.Floor(to), -1, count - 1);
        return ((int)first, (int)last);
    }

    /// <summary>The point of an edge at the height of a row of pixels.</summary>
    private static Vector3d Crossing(Vector3d upper, Vector3d lower, int row)
    {
        double rise = lower.Y - upper.Y;
        return rise > 0 ? upper + ((lower - upper) * ((row - upper.Y) / rise)) : upper;
    }

    private static void SortByRow(ref Vector3d upper, ref Vector3d lower)
    {
        if (upper.Y > lower.Y)
        {
            (upper, lower) = (lower, upper);
        }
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

    /// <summary>Goes by scan lines, since a building's long, thin triangles cover little of their boxes.</summary>
    private void Fill(Vector3d top, Vector3d middle, Vector3d bottom, float brightness, int element)
    {
        SortByRow(ref top, ref middle);
        SortByRow(ref middle, ref bottom);
        SortByRow(ref top, ref middle);
        (int firstRow, int lastRow) = PixelRange(top.Y, bottom.Y, height);
        for (int row = firstRow; row <= lastRow; row++)
        {
            Vector3d left = Crossing(top, bottom, row);
            Vector3d right = row < middle.Y ? Crossing(top, middle, row) : Crossing(middle, bottom, row);
            if (left.X > right.X)
            {
                (left, right) = (right, left);
            }

            double slope = right.X > left.X ? (right.Z - left.Z) / (right.X - left.X) : 0;
            Span<Pixel> pixels = Pixels.AsSpan(row * width, width);
            (int first, int last) = PixelRange(left.X, right.X, width);
            for (int x = first; x <= last; x++)
            {
                float nearness = (float)(left.Z + ((x - left.X) * slope));
                if (nearness > pixels[x].Nearness)
                {
                    pixels[x] = new Pixel(nearness, brightness, element);
                }
            }
        }
    }

    /// <summary>Nearness is the inverse of the depth. Elements count from 1.</summary>
    internal readonly record struct Pixel(float Nearness, float Brightness, int Element);
}
