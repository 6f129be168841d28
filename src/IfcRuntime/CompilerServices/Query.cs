using System.ComponentModel;
using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>The state of one QUERY, whose condition generated code tests in a loop.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Query
{
    private readonly Evaluation _context;
    private readonly StepValue _source;
    private readonly int _length;
    private readonly bool _isOverArray;
    private int _next;
    private int _count;
    private ValueList? _kept;

    /// <summary>Starts before the first element.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Query(Evaluation context, StepValue source)
    {
        _context = context;
        _source = source;
        _length = source.IsAggregate ? source.Length : 0;
        _isOverArray = source.Type?.Kind == ExpressTypeKind.Array;
    }

    /// <summary>
    /// The elements that were kept. Those of an ARRAY stay in their places, with <c>?</c> between them.
    /// </summary>
    public readonly StepValue Result
    {
        get
        {
            if (!_source.IsAggregate)
            {
                return default;
            }

            var type = _source.Type?.Base as AggregateType;
            AggregateType? resultType = _isOverArray ? type : type?.As(type.Kind);
            ValueList none = _isOverArray && _kept is null ? BlankArray() : ValueList.Empty;
            return StepValue.Aggregate(_kept ?? none, resultType);
        }
    }

    /// <summary>How many elements were counted, for <c>SIZEOF(QUERY(...))</c>.</summary>
    public readonly StepValue Size => _source.IsAggregate ? _count : default(StepValue);

    /// <summary>The same as a <see cref="Number"/>.</summary>
    public readonly Number Counted
    {
        [MethodImpl(Jit.InlineOrOptimize)]
        get => _source.IsAggregate ? _count : default(Number);
    }

    /// <summary>Moves to the next element.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool Next(out StepValue element)
    {
        bool hasNext = _next < _length && _context.Step();
        if (!hasNext)
        {
            element = default;
            return false;
        }

        element = _source.ElementAt(_next);
        _next++;
        return true;
    }

    /// <summary>Counts the current element.</summary>
    public void Count() => _count++;

    /// <summary>Keeps the current element.</summary>
    public void Keep(StepValue element)
    {
        if (_isOverArray)
        {
            _kept ??= BlankArray();
            _kept[_next - 1] = element;
        }
        else
        {
            _kept ??= new ValueList();
            _kept.Add(element);
        }
    }

    private readonly ValueList BlankArray() => new(new StepValue[_length], _length);
}
