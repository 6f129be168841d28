using IfcGenerator.Planning;
using IfcGenerator.Typing;

namespace IfcGenerator.Lowering;

/// <summary>What all the lowered methods of one schema share.</summary>
internal sealed class SchemaLowering(SchemaPlan plan)
{
    public SchemaPlan Plan => plan;

    public SchemaTyping Typing { get; } = new(plan);

    public AlgorithmNames Algorithms { get; } = new(plan);

    public AggregateTypeEmitter AggregateTypes { get; } = new(plan);

    public ConstantListEmitter ConstantLists { get; } = new(plan);
}
