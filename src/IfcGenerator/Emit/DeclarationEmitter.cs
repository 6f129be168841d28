using System.Globalization;
using ExpressParser.Model;
using IfcGenerator.Inputs;
using IfcGenerator.Lowering;
using IfcGenerator.Planning;
using static IfcGenerator.Planning.Identifiers;

namespace IfcGenerator.Emit;

/// <summary>Emits the schema's metadata: a method for each declaration, which the runtime calls when a file first needs it.</summary>
internal sealed class DeclarationEmitter(SchemaPlan plan, RuleEmitter rules, AlgorithmEmitter algorithms)
{
    public const string ClassName = "SchemaDeclarations";

    private readonly CodeWriter _code = SchemaEmitter.InternalFile(plan);

    public GeneratedFile Emit(ReleaseMap map)
    {
        _code.Block($"internal static class {ClassName}", () =>
        {
            _code.Block("public static void DescribeSchema(SchemaBuilder schema)", () => EmitSchema(map));
            Dispatch.Emit(_code, plan, "void", "DescribeType", ("DeclarationBuilder", "it"), type =>
                $"{plan.NameOf(type)}_Describe(it)"
            );
            foreach (TypeDeclaration type in plan.Schema.Types)
            {
                _code.Gap();
                _code.Block($"private static void {plan.NameOf(type)}_Describe(DeclarationBuilder it)", () =>
                    EmitType(type)
                );
            }
        });
        return _code.ToFile(SchemaEmitter.InternalName(ClassName));
    }

    /// <summary>A rule as findings quote it: on one line, without the layout and the tail remarks of the schema.</summary>
    private static string Quoted(string express) => Literal(RuleText.OnOneLine(express));

    private void EmitSchema(ReleaseMap map)
    {
        foreach (Algorithm rule in plan.Schema.Declarations.OfType<Algorithm>())
        {
            string entities = Literal(string.Join(' ', rule.Entities.Select(plan.Schema.NameOf)));
            foreach ((WhereRule clause, int index) in rule.Rules.Select((clause, index) => (clause, index)))
            {
                string body = FormattableString.Invariant(
                    $"static (context, _) => {algorithms.MethodOf(rule)}(context, {index})"
                );
                _code.Line(
                    $"schema.GlobalRule({Literal(plan.Schema.NameOf(rule))}, {Literal(clause.Label)}, {body}, {entities}, {Quoted(clause.Text)});"
                );
            }
        }

        Call("schema.Releases", map.Prefixes.Select(Literal));
        map.Renames.ForEach(rename => Call("schema.Rename", [plan.IdOf(rename.Attribute), Literal(rename.OtherName)]));
        map.Orders.ForEach(order =>
            Call(
                "schema.Order",
                [
                    Literal(order.Release),
                    plan.IdOf(order.Entity),
                    .. order.Attributes.Select(attribute => attribute is null ? "-1" : plan.IdOf(attribute)),
                ]
            )
        );
    }

    private void EmitType(TypeDeclaration type)
    {
        switch (type)
        {
            case Entity entity:
                EmitEntity(entity);
                break;
            case DefinedType defined:
                Call("it.Underlying", [TypeOf(defined.Underlying, type)]);
                break;
            case EnumerationType enumeration:
                Call("it.Items", [Literal(string.Join(' ', plan.Schema.ItemsOf(enumeration)))]);
                break;
            case SelectType select:
                Call("it.Members", plan.Schema.MembersOf(select).Select(plan.IdOf));
                break;
        }

        Call("it.MemberOf", plan.Selects.Holding(type).Select(plan.IdOf));
        foreach (WhereRule rule in type.Rules)
        {
            Call(
                "it.Where",
                [
                    Literal(rule.Label),
                    rules.AddRule(type, rule),
                    Literal(RuleText.Mentions(type, rule)),
                    Quoted(rule.Text),
                ]
            );
        }
    }

    private void EmitEntity(Entity entity)
    {
        if (plan.IsAbstract(entity))
        {
            _code.Line("it.Abstract();");
        }

        Call("it.SubtypeOf", entity.Supertypes.Select(plan.IdOf));
        string[] constraints =
        [
            .. plan
                .Schema.ConstraintsOf(entity)
                .SelectMany(constraint => constraint.Expressions)
                .Select(ConstraintOf)
                .OfType<string>(),
        ];
        Call("it.SupertypeOf", constraints.Length == 0 ? [] : [$"static () => [{string.Join(", ", constraints)}]"]);
        foreach (EntityAttribute attribute in entity.Attributes)
        {
            string[] rest = attribute.Kind switch
            {
                AttributeKind.Derived => [rules.AddDerivation(attribute)],
                AttributeKind.Inverse => [plan.IdOf(attribute.Role!)],
                _ => attribute.IsOptional ? ["optional: true"] : [],
            };
            Call(
                $"it.{attribute.Kind}",
                [plan.IdOf(attribute), Literal(attribute.Name), TypeOf(attribute.Type, entity), .. rest]
            );
        }

        entity.UniqueRules.ForEach(rule =>
            Call("it.Unique", [Literal(rule.Label), Quoted(rule.Text), .. rule.Attributes.Select(plan.IdOf)])
        );
    }

    /// <summary>Null where it names only entities that this schema did not take from their own.</summary>
    private string? ConstraintOf(SubtypeExpression expression) =>
        expression switch
        {
            SubtypeOperation operation => operation.Operands.Select(ConstraintOf).OfType<string>().ToArray()
                is [_, ..] operands
                ? $"SubtypeConstraint.{operation.Operator}({string.Join(", ", operands)})"
                : null,
            _ => ((SubtypeName)expression).Entity is var entity && plan.Schema.Has(entity) ? plan.IdOf(entity) : null,
        };

    private string TypeOf(IType type, TypeDeclaration owner) =>
        type switch
        {
            TypeDeclaration named => $"it.Named({plan.IdOf(named)})",
            AggregateType aggregate =>
                $"DeclarationBuilder.Aggregate(ExpressTypeKind.{(aggregate.Kind == AggregateKind.Any ? AggregateKind.List : aggregate.Kind)}, "
                    + $"{(aggregate.Lower is null && aggregate.Kind != AggregateKind.Array ? "0" : BoundOf(aggregate.Lower, owner))}, {BoundOf(aggregate.Upper, owner)}, {TypeOf(aggregate.Element, owner)}"
                    + $"{(aggregate.IsUnique ? ", unique: true" : "")}{(aggregate.HasOptionalElements ? ", optionalElements: true" : "")})",
            SimpleType { Width: not null } sized =>
                $"DeclarationBuilder.Sized(ExpressTypeKind.{sized.Kind}, {BoundOf(sized.Width, owner)}, isFixed: {(sized.IsFixed ? "true" : "false")})",
            _ => $"DeclarationBuilder.Simple(ExpressTypeKind.{((SimpleType)type).Kind})",
        };

    private string BoundOf(Bound? bound, TypeDeclaration owner) =>
        bound switch
        {
            null or { Value: Indeterminate } => "default",
            { Constant: { } constant } => constant.ToString(CultureInfo.InvariantCulture),
            _ => $"new Bound({rules.AddBound(owner, bound)}, {Quoted(bound.Text)})",
        };

    /// <summary>A call without arguments would state nothing, and is left out.</summary>
    private void Call(string method, IEnumerable<string> arguments)
    {
        if (string.Join(", ", arguments) is { Length: > 0 } list)
        {
            _code.Line($"{method}({list});");
        }
    }
}
