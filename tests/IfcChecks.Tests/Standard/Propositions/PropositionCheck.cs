namespace IfcCodegen.Checks.Tests.Standard.Propositions;

internal static class PropositionCheck
{
    /// <summary>
    /// What the tests build on: points of the plane (#1 to #6) and of space (#11 to #16), the axes (#21 to #23), two
    /// placements (#31, #32), a line (#42), a unit circle (#43), the XY plane (#44), a square of 4 (#45) and a small
    /// round profile (#46).
    /// </summary>
    private const string Common = """
        #1=IFCCARTESIANPOINT((0.,0.));#2=IFCCARTESIANPOINT((4.,0.));#3=IFCCARTESIANPOINT((4.,4.));
        #4=IFCCARTESIANPOINT((0.,4.));#5=IFCCARTESIANPOINT((2.,2.));#6=IFCCARTESIANPOINT((9.,2.));
        #11=IFCCARTESIANPOINT((0.,0.,0.));#12=IFCCARTESIANPOINT((4.,0.,0.));#13=IFCCARTESIANPOINT((4.,4.,0.));
        #14=IFCCARTESIANPOINT((0.,4.,0.));#15=IFCCARTESIANPOINT((0.,0.,4.));#16=IFCCARTESIANPOINT((8.,0.,0.));
        #21=IFCDIRECTION((1.,0.,0.));#22=IFCDIRECTION((0.,1.,0.));#23=IFCDIRECTION((0.,0.,1.));
        #31=IFCAXIS2PLACEMENT2D(#1,$);#32=IFCAXIS2PLACEMENT3D(#11,$,$);
        #41=IFCVECTOR(#21,1.);#42=IFCLINE(#11,#41);#43=IFCCIRCLE(#32,1.);#44=IFCPLANE(#32);
        #45=IFCPOLYLINE((#1,#2,#3,#4,#1));#46=IFCCIRCLEPROFILEDEF(.AREA.,$,#31,1.);

        """;

    /// <summary>Asserts that records keep a rule with one text for their @, and break it once with another.</summary>
    /// <returns>The message of the finding.</returns>
    public static string Tells(string code, string records, string kept, string broken, string release = "IFC4")
    {
        Assert.Empty(Findings(code, records.Replace("@", kept, StringComparison.Ordinal), release));

        Finding finding = Assert.Single(
            Findings(code, records.Replace("@", broken, StringComparison.Ordinal), release)
        );
        Assert.Equal((FindingKind.Proposition, Severity.Warning), (finding.Kind, finding.Severity));
        return finding.Message;
    }

    public static Finding[] Findings(string code, string records, string release = "IFC4") =>
        StandardCheck.Findings(code, release, Common + records);
}
