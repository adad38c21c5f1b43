-- Room for the library, which yields to all else that a bank holds.

alter table chemical_system add column of_library boolean;
comment on column chemical_system.of_library is 'True while only the library uses it. Its order then binds nobody else.';
comment on column constant_set.precedence is 'The set with the highest, and then the latest, is preferred. NULL stands for minus the id. Below -2^59 is the library.';
comment on column identifier.precedence is 'The name with the highest is the main one. NULL stands for minus the id. Below -2^59 is the library.';

create index identifier_component on identifier (component_id);

alter table antoine_constant add column deviation_percent finite;
comment on column antoine_constant.deviation_percent is 'For constants that stand for a fuller curve, their largest deviation from it within their range.';

-- A row for each covariance would be most of a bank.
alter table interaction_parameter add column covariances double precision array;
comment on column interaction_parameter.covariances is 'With each parameter up to itself that has any, in the product of their units.';
update interaction_parameter p set covariances = (
    select array_agg(cast(c.covariance as double precision) order by o.ordinal)
    from parameter_covariance c
    join interaction_parameter o on o.version_id = c.version_id and o.parameter = c.second_parameter
    where c.version_id = p.version_id and c.first_parameter = p.parameter and o.ordinal <= p.ordinal)
where exists (select 1 from parameter_covariance c where c.version_id = p.version_id and c.first_parameter = p.parameter);
drop table parameter_covariance;

-- The library lends a constant only where nobody else can.
create or replace view v_component as
select c.name, c.cas, c.inchikey, c.formula,
    coalesce((select m.amount from preference p join scalar_constant m on m.set_id = p.set_id
        where p.component_id = c.id and p.kind = 'molar-mass'), c.formula_mass_kg_mol) as molar_mass_kg_mol,
    coalesce(own.tc_k, (select k.tc_k from constant_set s join critical_property k on k.set_id = s.id
        where s.component_id = c.id and k.tc_k is not null
            and not exists (select 1 from withdrawn_item w where w.kind = 'constant set' and w.item_id = s.id)
        order by (select r.source_key = 'Thermobank library' from source r where r.id = s.source_id), s.id fetch first row only)) as tc_k,
    coalesce(own.pc_pa, (select k.pc_pa from constant_set s join critical_property k on k.set_id = s.id
        where s.component_id = c.id and k.pc_pa is not null
            and not exists (select 1 from withdrawn_item w where w.kind = 'constant set' and w.item_id = s.id)
        order by (select r.source_key = 'Thermobank library' from source r where r.id = s.source_id), s.id fetch first row only)) as pc_pa,
    coalesce(own.vc_m3_mol, (select k.vc_m3_mol from constant_set s join critical_property k on k.set_id = s.id
        where s.component_id = c.id and k.vc_m3_mol is not null
            and not exists (select 1 from withdrawn_item w where w.kind = 'constant set' and w.item_id = s.id)
        order by (select r.source_key = 'Thermobank library' from source r where r.id = s.source_id), s.id fetch first row only)) as vc_m3_mol,
    coalesce(own.omega, (select k.omega from constant_set s join critical_property k on k.set_id = s.id
        where s.component_id = c.id and k.omega is not null
            and not exists (select 1 from withdrawn_item w where w.kind = 'constant set' and w.item_id = s.id)
        order by (select r.source_key = 'Thermobank library' from source r where r.id = s.source_id), s.id fetch first row only)) as omega
from component c
left join preference chosen on chosen.component_id = c.id and chosen.kind = 'critical'
left join critical_property own on own.set_id = chosen.set_id
where not exists (select 1 from withdrawn_item w where w.kind = 'component' and w.item_id = c.id);

create or replace view v_constant as
select c.name as component, k.quantity, k.amount, k.unit, r.source_key as source, s.method,
    row_number() over (partition by s.component_id, k.quantity
        order by case when p.set_id is null then 1 else 0 end, r.source_key = 'Thermobank library', s.id) = 1 as preferred,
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
    p.set_id is not null as preferred, s.method, s.note, s.id as set_id, k.deviation_percent
from antoine_constant k
join constant_set s on s.id = k.set_id
join component c on c.id = s.component_id
join source r on r.id = s.source_id
left join preference p on p.set_id = s.id
where not exists (select 1 from withdrawn_item w where w.kind = 'constant set' and w.item_id = s.id);
