using IfcCodegen.Metadata;
using IfcCodegen.Storage;

namespace IfcCodegen.Model;

/// <summary>Is told what an evaluation reads, so that a rule which came out FALSE can be explained.</summary>
internal interface IEvaluationTrace
{
    /// <summary>The value at a position of a record is read.</summary>
    void Reading(in Instance instance, int position);

    /// <summary>The referrers of an instance are read, through an inverse attribute or, for null, by USEDIN.</summary>
    void ReadingReferrers(in Instance instance, EntityAttribute? inverse);

    /// <summary>The outermost QUERY of the rule picked an element.</summary>
    void Picked(in StepValue element);
}
