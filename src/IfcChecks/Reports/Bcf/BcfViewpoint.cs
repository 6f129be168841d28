using System.Xml;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Reports.Bcf;

/// <summary>Writes a topic's viewpoint.bcfv: its selection and its camera.</summary>
internal static class BcfViewpoint
{
    public static void Write(XmlWriter xml, BcfTopic topic, Camera? camera)
    {
        xml.WriteStartElement("VisualizationInfo");
        xml.WriteAttributeString("Guid", topic.ViewpointId.ToString());
        WriteComponents(xml, topic);
        if (camera is not null)
        {
            xml.WriteStartElement("PerspectiveCamera");
            WriteVector(xml, "CameraViewPoint", camera.Position);
            WriteVector(xml, "CameraDirection", Camera.Direction);
            WriteVector(xml, "CameraUpVector", Camera.Up);
            xml.WriteElementString("FieldOfView", RealText.Of(Camera.FieldOfViewInDegrees));
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static void WriteComponents(XmlWriter xml, BcfTopic topic)
    {
        xml.WriteStartElement("Components");

        // Viewers hide spaces and openings unless told, and would then select nothing that can be seen.
        string showsVoids = XmlConvert.ToString(topic.Shapes.Any(shape => shape.IsVoid));
        xml.WriteStartElement("ViewSetupHints");
        xml.WriteAttributeString("SpacesVisible", showsVoids);
        xml.WriteAttributeString("SpaceBoundariesVisible", "false");
        xml.WriteAttributeString("OpeningsVisible", showsVoids);
        xml.WriteEndElement();

        if (topic.GlobalIds.Count > 0)
        {
            xml.WriteStartElement("Selection");
            foreach (string globalId in topic.GlobalIds)
            {
                xml.WriteStartElement("Component");
                xml.WriteAttributeString("IfcGuid", globalId);
                xml.WriteEndElement();
            }

            xml.WriteEndElement();
        }

        xml.WriteStartElement("Visibility");
        xml.WriteAttributeString("DefaultVisibility", "true");
        xml.WriteEndElement();
        xml.WriteEndElement();
    }

    private static void WriteVector(XmlWriter xml, string name, Vector3d vector)
    {
        xml.WriteStartElement(name);
        xml.WriteElementString("X", RealText.Of(vector.X));
        xml.WriteElementString("Y", RealText.Of(vector.Y));
        xml.WriteElementString("Z", RealText.Of(vector.Z));
        xml.WriteEndElement();
    }
}
