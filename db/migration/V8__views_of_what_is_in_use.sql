-- The views leave out what is withdrawn, but for those of versions, which say so.
-- Most banks have no point that is withdrawn singly. Asking that first spares a search for each of millions.

create or replace view v_component as
select c.name, c.cas, c.inchikey, c.formula,
    coalesce((select m.amount from preference p join scalar_constant m on m.set_id = p.set_id
        where p.component_id = c.id and p.kind = 'molar-mass'), c.formula_mass_kg_mol) as molar_mass_kg_mol,
    coalesce(own.tc_k, (select k.tc_k from constant_set s join critical_property k on k.set_id = s.id
        where s.component_id = c.id and k.tc_k is not null
            and not exists (select 1 from withdrawn_item w where w.kind = 'constant set' and w.item_id = s.id)
        order by s.id fetch first row only)) as tc_k,
    coalesce(own.pc_pa, (select k.pc_pa from constant_set s join critical_property k on k.set_id = s.id
        where s.component_id = c.id and k.pc_pa is not null
            and not exists (select 1 from withdrawn_item w where w.kind = 'constant set' and w.item_id = s.id)
        order by s.id fetch first row only)) as pc_pa,
    coalesce(own.vc_m3_mol, (select k.vc_m3_mol from constant_set s join critical_property k on k.set_id = s.id
        where s.component_id = c.id and k.vc_m3_mol is not null
            and not exists (select 1 from withdrawn_item w where w.kind = 'constant set' and w.item_id = s.id)
        order by s.id fetch first row only)) as vc_m3_mol,
    coalesce(own.omega, (select k.omega from constant_set s join critical_property k on k.set_id = s.id
        where s.component_id = c.id and k.omega is not null
            and not exists (select 1 from withdrawn_item w where w.kind = 'constant set' and w.item_id = s.id)
        order by s.id fetch first row only)) as omega
from component c
left join preference chosen on chosen.component_id = c.id and chosen.kind = 'critical'
left join critical_property own on own.set_id = chosen.set_id
where not exists (select 1 from withdrawn_item w where w.kind = 'component' and w.item_id = c.id);

create or replace view v_constant as
select c.name as component, k.quantity, k.amount, k.unit, r.source_key as source, s.method,
    row_number() over (partition by s.component_id, k.quantity
        order by case when p.set_id is null then 1 else 0 end, s.id) = 1 as preferred,
    s.note, s.id as set_id
from (
    select set_id, quantity, amount, unit from scalar_constant
    union all select set_id, 'tc', tc_k, 'K' from critical_property where tc_k is not null
    union all select set_id, 'pc', pc_pa, 'Pa' from critical_property where pc_pa is not null
    union all select set_id, 'vc', vc_m3_mol, 'm3/mol' from critical_property where vc_m3_mol is not null
    union all select set_id, 'zc', zc, '1' from critical_property where zc is not null
    union all select set_id, 'omega', omega, '1' from critical_property where omega is not null
) k
join constant_set s on s.id = k.set_id
join component c on c.id = s.component_id
join source r on r.id = s.source_id
left join preference p on p.set_id = s.id
where not exists (select 1 from withdrawn_item w where w.kind = 'constant set' and w.item_id = s.id)
union all
select c.name, 'molar_mass', c.formula_mass_kg_mol, 'kg/mol', 'formula', 'sum of atomic weights', true, null, null
from component c
where c.formula_mass_kg_mol is not null
    and not exists (select 1 from preference p where p.component_id = c.id and p.kind = 'molar-mass');

create or replace view v_antoine as
select c.name as component, case s.kind when 'vapor-pressure' then 'liquid' else 'solid' end as phase,
    k.a, k.b, k.c, k.t_min_k, k.t_max_k, r.source_key as source,
    p.set_id is not null as preferred, s.method, s.note, s.id as set_id
from antoine_constant k
join constant_set s on s.id = k.set_id
join component c on c.id = s.component_id
join source r on r.id = s.source_id
left join preference p on p.set_id = s.id
where not exists (select 1 from withdrawn_item w where w.kind = 'constant set' and w.item_id = s.id);

create or replace view v_point as
select p.id as point_id, d.id as dataset_id, r.source_key as source, r.doi, y.name as system, d.property, d.phase,
    p.temperature_k, p.pressure_pa, p.x1, p.x2, p.x3, p.measured, d.unit, p.uncertainty,
    p.exclusion is not null as excluded, nullif(concat_ws('; ', p.exclusion, p.note), '') as note,
    (select c.name from system_component m join component c on c.id = m.component_id
        where m.system_id = d.system_id and m.ordinal = d.subject) as component,
    case when p.uncertainty is not null then d.uncertainty_kind end as uncertainty_kind
from chemical_system y
join dataset d on d.system_id = y.id
join source r on r.id = d.source_id
join experimental_point p on p.dataset_id = d.id
where not exists (select 1 from withdrawn_item w where w.kind = 'dataset' and w.item_id = d.id)
    and (not exists (select 1 from withdrawn_item where kind = 'point')
        or not exists (select 1 from withdrawn_item w where w.kind = 'point' and w.item_id = p.id));

create or replace view v_point_variable as
select p.id as point_id, v.dataset_id, v.name as variable,
    (select c.name from system_component m join component c on c.id = m.component_id
        where m.system_id = d.system_id and m.ordinal = v.component) as component,
    v.phase, p.variables[v.ordinal] as amount, v.unit
from dataset d
join dataset_variable v on v.dataset_id = d.id
join experimental_point p on p.dataset_id = d.id
where not exists (select 1 from withdrawn_item w where w.kind = 'dataset' and w.item_id = d.id)
    and (not exists (select 1 from withdrawn_item where kind = 'point')
        or not exists (select 1 from withdrawn_item w where w.kind = 'point' and w.item_id = p.id));

create or replace view v_dataset as
select d.id as dataset_id, r.source_key as source, r.doi, r.citation, y.name as system, d.property, d.phase, d.unit,
    (select count(*) from experimental_point p where p.dataset_id = d.id
        and (not exists (select 1 from withdrawn_item where kind = 'point')
        or not exists (select 1 from withdrawn_item w where w.kind = 'point' and w.item_id = p.id))) as n_points, d.note, d.file_name,
    (select i.import_id from import_item i where i.kind = 'dataset' and i.item_id = d.id and not i.repeated) as import_id
from chemical_system y
join dataset d on d.system_id = y.id
join source r on r.id = d.source_id
where not exists (select 1 from withdrawn_item w where w.kind = 'dataset' and w.item_id = d.id);

create or replace view v_dataset_circumstance as
select f.dataset_id, f.ordinal, f.kind, f.detail,
    (select c.name from system_component m join component c on c.id = m.component_id
        where m.system_id = d.system_id and m.ordinal = f.component) as component,
    f.amount
from dataset d
join dataset_circumstance f on f.dataset_id = d.id
where not exists (select 1 from withdrawn_item w where w.kind = 'dataset' and w.item_id = d.id);

create or replace view v_version as
select f.id as fit_id, d.model, y.name as system, f.isotherm_k, d.objective, d.fugacity_at, d.origin,
    (select r.source_key from source r where r.id = d.source_id) as source,
    v.version, v.n_points, v.aad_percent, f.isobar_pa, d.weighted, v.bias_percent, v.max_deviation_percent,
    v.t_min_k, v.t_max_k, v.p_min_pa, v.p_max_pa, v.stop_reason, v.unusable, v.note, v.created_at, v.reason,
    v.id as version_id,
    case when (d.origin = 'published' or v.unusable is null)
        and not exists (select 1 from withdrawn_item w where w.kind = 'definition' and w.item_id = d.id)
        and v.version = (select max(latest.version) from fit_version latest where latest.fit_id = f.id
            and not exists (select 1 from withdrawn_item w where w.kind = 'version' and w.item_id = latest.id))
        then true else false end as is_current,
    coalesce(
        (select a.reason from withdrawn_item w join amendment a on a.id = w.amendment_id where w.kind = 'version' and w.item_id = v.id),
        (select a.reason from withdrawn_item w join amendment a on a.id = w.amendment_id where w.kind = 'definition' and w.item_id = d.id)) as withdrawn
from chemical_system y
join fit_definition d on d.system_id = y.id
join fit f on f.definition_id = d.id
join fit_version v on v.fit_id = f.id;

create view v_import as
select i.id as import_id, i.file_name, i.created_at, i.n_values, a.id is not null as withdrawn, a.reason
from file_import i
left join withdrawn_item w on w.kind = 'import' and w.item_id = i.id
left join amendment a on a.id = w.amendment_id;
comment on view v_import is 'Each import, and why it is withdrawn if it is.';

create view v_withdrawn_point as
select p.id as point_id, d.id as dataset_id, r.source_key as source, y.name as system, d.property, d.phase,
    p.temperature_k, p.pressure_pa, p.x1, p.x2, p.x3, p.measured, d.unit, a.reason, a.created_at as withdrawn_at
from (
    select item_id as point_id, amendment_id from withdrawn_item where kind = 'point'
    union all
    select p.id, w.amendment_id from withdrawn_item w join experimental_point p on p.dataset_id = w.item_id
    where w.kind = 'dataset' and not exists (select 1 from withdrawn_item own where own.kind = 'point' and own.item_id = p.id)
) gone
join experimental_point p on p.id = gone.point_id
join dataset d on d.id = p.dataset_id
join chemical_system y on y.id = d.system_id
join source r on r.id = d.source_id
join amendment a on a.id = gone.amendment_id;
comment on view v_withdrawn_point is 'The values that are withdrawn or replaced, with the reason.';
