using System.Text.Json;
using IfcCodegen.Checks.Reports.Json;
using IfcCodegen.Checks.Reports.Scenes;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Reports.Html;

/// <summary>Writes the shapes of one model for the page. scene.js reads them.</summary>
internal static class SceneJson
{
    /// <summary>A tenth of a millimetre.</summary>
    private const int Decimals = 4;

    public static void Write(Utf8JsonWriter json, Scene scene)
    {
        // The graphics card has single precision, which would shake a model in map coordinates to pieces.
        Vector3d origin = scene.Elements.Count > 0 ? scene.Elements[scene.Elements.Count / 2].Mesh.Bounds.Min : default;

        json.WriteStartObject("scene");
        json.WriteString("failure", scene.Failure);
        json.WriteNumber("boxCount", scene.BoxCount);
        json.WriteNumber("brokenCount", scene.BrokenCount);
        json.WriteObjects("elements", scene.Elements, element =>
        {
            json.WriteString("name", element.Label.Name);
            json.WriteString("storey", element.Label.Storey);
            json.WriteBoolean("isVoid", element.IsVoid);
            json.WriteNumber("vertices", element.Mesh.Vertices.Length);
            json.WriteNumber("indices", element.Mesh.Indices.Length);
            WriteVector(json, "min", element.Mesh.Bounds.Min - origin);
            WriteVector(json, "max", element.Mesh.Bounds.Max - origin);
        });
        json.WriteBase64String("meshes", Pack(scene));
        json.WriteEndObject();
    }

    /// <summary>For each element its vertices as 16-bit numbers, and then its indices in LEB128.</summary>
    private static byte[] Pack(Scene scene)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (SceneElement element in scene.Elements)
        {
            foreach (GridMesh.Point vertex in element.Mesh.Vertices)
            {
                writer.Write(vertex.X);
                writer.Write(vertex.Y);
                writer.Write(vertex.Z);
            }

            foreach (int index in element.Mesh.Indices)
            {
                writer.Write7BitEncodedInt(index);
            }
        }

        return bytes.ToArray();
    }

    private static void WriteVector(Utf8JsonWriter json, string name, Vector3d vector)
    {
        json.WriteStartArray(name);
        json.WriteRealValue(Math.Round(vector.X, Decimals));
        json.WriteRealValue(Math.Round(vector.Y, Decimals));
        json.WriteRealValue(Math.Round(vector.Z, Decimals));
        json.WriteEndArray();
    }
}
