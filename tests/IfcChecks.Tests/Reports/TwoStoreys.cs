namespace IfcCodegen.Checks.Tests.Reports;

/// <summary>Two storeys, each with a round column that is 3 m high, and things that belong to them.</summary>
internal static class TwoStoreys
{
    public const long LowerColumn = 30;
    public const long UpperColumn = 31;
    public const string UpperColumnId = "0000000000000000000031";

    private const string Records = """
        #1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,(#4),#9);
        #2=IFCCARTESIANPOINT((0.,0.,0.));
        #3=IFCAXIS2PLACEMENT3D(#2,$,$);
        #4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#3,$);
        #5=IFCBUILDINGSTOREY('0000000000000000000005',$,'Ground',$,$,$,$,$,.ELEMENT.,0.);
        #6=IFCBUILDINGSTOREY('0000000000000000000006',$,'First',$,$,$,$,$,.ELEMENT.,3.);
        #7=IFCRELAGGREGATES('0000000000000000000007',$,$,$,#1,(#5,#6));
        #8=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
        #9=IFCUNITASSIGNMENT((#8));
        #10=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.5);
        #11=IFCDIRECTION((0.,0.,1.));
        #12=IFCEXTRUDEDAREASOLID(#10,#3,#11,3.);
        #13=IFCSHAPEREPRESENTATION(#4,'Body','SweptSolid',(#12));
        #14=IFCPRODUCTDEFINITIONSHAPE($,$,(#13));
        #20=IFCLOCALPLACEMENT($,#3);
        #21=IFCCARTESIANPOINT((100.,0.,3.));
        #22=IFCAXIS2PLACEMENT3D(#21,$,$);
        #23=IFCLOCALPLACEMENT($,#22);
        #30=IFCCOLUMN('0000000000000000000030',$,'Lower',$,$,#20,#14,$,$);
        #31=IFCCOLUMN('0000000000000000000031',$,'<b>&\X\01',$,$,#23,#14,$,$);
        #32=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000032',$,$,$,(#30),#5);
        #33=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000033',$,$,$,(#31),#6);
        #40=IFCPROPERTYSINGLEVALUE('A',$,$,$);
        #41=IFCPROPERTYSET('0000000000000000000041',$,'Own',$,(#40));
        #42=IFCRELDEFINESBYPROPERTIES('0000000000000000000042',$,$,$,(#31),#41);
        #43=IFCPROPERTYSINGLEVALUE('B',$,$,$);
        #44=IFCPROPERTYSET('0000000000000000000044',$,'OfType',$,(#43));
        #45=IFCCOLUMNTYPE('0000000000000000000045',$,'T',$,$,(#44),$,$,$,.COLUMN.);
        #46=IFCRELDEFINESBYTYPE('0000000000000000000046',$,$,$,(#30),#45);
        #47=IFCRELCONNECTSELEMENTS('0000000000000000000047',$,$,$,$,#31,#999);
        #48=IFCCOLUMN('malformed',$,'Loose',$,$,$,$,$,$);
        """;

    public static StepModel Open() => Releases.Open("IFC4", Records);

    /// <summary>A finding of the rule "Marked" on each of some instances, and no other.</summary>
    public static ValidationReport Mark(StepModel model, params long[] ids)
    {
        CustomRule rule = CustomRule.ForModel(
            "Marked",
            "Nothing is marked.",
            Report,
            explanation: "Take the mark off."
        );
        return model.Validate(new ValidationOptions { CustomRules = [rule], CustomRulesOnly = true });

        void Report(RuleReporter reporter)
        {
            foreach (long id in ids)
            {
                reporter.Report(model.Find(id), "It is marked.");
            }
        }
    }

    /// <summary>A report on the marked instances, whose model is already closed.</summary>
    public static CheckReport ReportOn(long[] ids, CheckReportOptions? options = null, string file = "tower.ifc")
    {
        var report = new CheckReport(options);
        using StepModel model = Open();
        report.AddValidation(file, model, Mark(model, ids), TestContext.Current.CancellationToken);
        return report;
    }
}
