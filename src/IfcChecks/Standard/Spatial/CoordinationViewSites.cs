using System.Text.RegularExpressions;
using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Spatial;

internal sealed class CoordinationViewSites : Rule
{
    private static readonly Regex NamesView = new(
        @"[\[,]\s*CoordinationView_V2\.0\s*[\],]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public override string Code => "SPS001";

    public override IfcReleases Releases => IfcReleases.Ifc2x3;

    public override string Requirement =>
        "In the Coordination View 2.0 there is at most one site and at least one building, directly under that "
        + "site or else the project.";

    public override string Explanation =>
        "The file claims a view whose readers expect buildings on a single site, and they may drop what lies "
        + "elsewhere. Restructure the model, or export one file for each site.";

    public override void Check(RuleContext context)
    {
        IReadOnlyList<string> description = context.Model.Header.Description;
        if (!description.Any(text => NamesView.IsMatch(text)))
        {
            return;
        }

        // buildingSMART's service sees the view only where it stands alone in the first string.
        bool standsAlone = description[0].EndsWith(" [CoordinationView_V2.0]", StringComparison.OrdinalIgnoreCase);
        Action<StepEntity?, string> report = standsAlone ? context.Report : context.ReportWarning;

        IReadOnlyList<IfcSite> sites = context.Model.All<IfcSite>();
        foreach (IfcSite further in sites.Skip(1))
        {
            report(further, $"{further} is a further site beside {sites[0]}.");
        }

        IReadOnlyList<IfcBuilding> buildings = context.Model.All<IfcBuilding>();
        if (buildings.Count == 0)
        {
            report(null, "The file holds no IfcBuilding.");
        }

        string expected = sites.Count > 0 ? nameof(IfcSite) : nameof(IfcProject);
        context.CheckEach(buildings, building => CheckParents(building, expected, report));
    }

    private static void CheckParents(IfcBuilding building, string expected, Action<StepEntity?, string> report)
    {
        foreach (StepEntity parent in Decompositions.Above(building, IfcReleases.Ifc2x3).Select(Decompositions.WholeOf))
        {
            if (!parent.IsA(expected))
            {
                report(building, $"{building} is a part of {parent}, and not of an {expected}.");
            }
        }
    }
}
