using System.Text.Json;
using IfcCodegen.Checks.Reports.Content;
using IfcCodegen.Checks.Reports.Json;

namespace IfcCodegen.Checks.Reports.Html;

/// <summary>Writes the page's data on one file. findings.js reads it.</summary>
internal sealed class FileJson(Utf8JsonWriter json, FileReport file)
{
    private readonly Numbering<string> _texts = new();
    private readonly Numbering<Place> _places = new();

    public void Write()
    {
        json.WriteString("name", file.File);
        json.WriteString("failure", file.Failure);
        json.WriteString("checkedAgainst", file.CheckedAgainst);
        json.WriteNumber("instances", file.InstanceCount);
        json.WriteBoolean("complete", file.IsComplete);
        json.WriteStrings("storeys", file.Storeys);
        json.WriteObjects("specifications", file.Specifications, WriteSpecification);

        IEnumerable<ReportedFinding[]> groups = file
            .Findings.GroupBy(finding => (finding.Label, finding.Rule))
            .Select(group => group.ToArray())
            .OrderByDescending(group => group[0].Severity);
        json.WriteObjects("groups", groups, WriteGroup);

        // The groups have filled these two.
        json.WriteStrings("texts", _texts.Items);
        WritePlaces();
        SceneJson.Write(json, file.Scene);
    }

    private void WriteSpecification(SpecificationShare specification)
    {
        json.WriteString("name", specification.Name);
        json.WriteString("verdict", specification.Verdict);
        json.WriteNumber("applicable", specification.Applicable);
        json.WriteNumber("passing", specification.Passing);
    }

    private void WriteGroup(ReportedFinding[] group)
    {
        json.WriteString("label", group[0].Label);
        json.WriteString("rule", group[0].Rule);
        json.WriteString("ruleText", group[0].RuleText);
        json.WriteStartArray("findings");
        foreach (ReportedFinding finding in group)
        {
            // An array, because names would double the size of a large page. Line 0 stands for the whole model.
            json.WriteStartArray();
            json.WriteNumberValue(finding.Line ?? 0);
            json.WriteStringValue(finding.Message);
            json.WriteStringValue(finding.Record?.Start ?? "");
            json.WriteNumberValue(_places.NumberOf(finding.Place));
            json.WriteNumberValue(_texts.NumberOf(finding.Subject));
            json.WriteNumberValue(_texts.NumberOf(finding.Explanation));
            json.WriteEndArray();
            json.FlushIfLong();
        }

        json.WriteEndArray();
    }

    private void WritePlaces()
    {
        Dictionary<long, int> elementNumbers = [];
        for (int number = 0; number < file.Scene.Elements.Count; number++)
        {
            elementNumbers[file.Scene.Elements[number].InstanceId] = number;
        }

        json.WriteObjects("places", _places.Items, place =>
        {
            json.WriteString("owner", place.Owner.ToString());
            json.WriteString("storey", place.Storey);
            json.WriteStartArray("elements");
            foreach (long id in place.ShapeIds.Where(elementNumbers.ContainsKey))
            {
                json.WriteNumberValue(elementNumbers[id]);
            }

            json.WriteEndArray();
        });
    }
}
