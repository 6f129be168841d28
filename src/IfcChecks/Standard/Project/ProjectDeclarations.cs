using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Project;

internal sealed class ProjectDeclarations : Rule<IfcProject>
{
    private static readonly string[] Declarable =
    [
        "IfcActor",
        "IfcControl",
        "IfcGroup",
        "IfcProcess",
        "IfcProjectLibrary",
        "IfcPropertySetTemplate",
        "IfcResource",
        "IfcTypeObject",
    ];

    public override string Code => "PJS002";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A project declares only actors, controls, groups, processes, resources, libraries, property set "
        + "templates and types.";

    public override string Explanation =>
        "The object is listed among the definitions of the project, where programs do not look for it. Put it "
        + "into the spatial structure instead.";

    protected override void Check(IfcProject instance, RuleContext context)
    {
        foreach (IfcRelDeclares declaration in instance.Declares)
        {
            foreach (StepEntity definition in declaration.Linked(nameof(IfcRelDeclares.RelatedDefinitions)))
            {
                if (context.RequireKnown(definition) && !Declarable.Any(definition.IsA))
                {
                    context.Report(instance, $"{instance} declares {definition}, which a project may not declare.");
                }
            }
        }
    }
}
