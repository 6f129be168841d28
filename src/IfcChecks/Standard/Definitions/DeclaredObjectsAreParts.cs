using IfcCodegen.Checks.Standard.LateBound;

namespace IfcCodegen.Checks.Standard.Definitions;

internal sealed class DeclaredObjectsAreParts : Rule
{
    public override string Code => "IfcObject.IP1";

    public override FindingKind Kind => FindingKind.Proposition;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "An object that declares others, or is declared by one, is a whole or a part.";

    public override string Explanation =>
        "An object takes its definition from a part of a type without being in an assembly, so programs may "
        + "ignore the link. Give it a type instead.";

    public override void Check(RuleContext context)
    {
        HashSet<StepEntity> reported = [];
        context.CheckEach(context.InstancesOf("IfcRelDefinesByObject"), CheckRelation);

        void CheckRelation(StepEntity relation)
        {
            StepEntity?[] ends = [relation.LinkOf("RelatingObject"), .. relation.Linked("RelatedObjects")];
            foreach (StepEntity end in ends.OfType<StepEntity>())
            {
                bool isDecomposition = end.ListOf("IsDecomposedBy").Count > 0 || end.ListOf("Decomposes").Count > 0;
                if (!isDecomposition && !reported.Contains(end))
                {
                    reported.Add(end);
                    context.Report(end, $"{end} takes part in {relation}, but is neither a whole nor a part.");
                }
            }
        }
    }
}
